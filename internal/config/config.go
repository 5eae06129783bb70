// Package config reads eppflow.yaml.
//
// Each area has a file with its struct. A field's yaml tag is its key, and its
// type says how it is read: a [secret.Text] also has a _file form, a string
// whose key ends in _file is a path relative to the config file, and a
// [time.Duration] may count days. A struct's optional setDefaults method runs
// before its keys are read, and its optional check method after.
package config

import (
	"cmp"
	"errors"
	"fmt"
	"os"
	"path/filepath"
	"reflect"

	"github.com/eppflow/eppflow/internal/legaltext"
	"github.com/eppflow/eppflow/internal/registrar"
	"github.com/eppflow/eppflow/internal/secret"
)

// Config is a valid configuration with its defaults filled in.
type Config struct {
	Database           Database                         `yaml:"database"`
	SecretKey          secret.Text                      `yaml:"secret_key"`
	PreviousSecretKeys []secret.Text                    `yaml:"previous_secret_keys"`
	Temporal           Temporal                         `yaml:"temporal"`
	HTTP               HTTP                             `yaml:"http"`
	Slack              Slack                            `yaml:"slack"`
	Webhooks           map[string]*Webhook              `yaml:"webhooks"`
	Log                Log                              `yaml:"log"`
	Retention          Retention                        `yaml:"retention"`
	Legal              Legal                            `yaml:"legal"`
	Registries         map[registrar.Registry]*Registry `yaml:"registries"`

	keyring    *secret.Keyring
	classifier *legaltext.Classifier
}

// Load reads the file at path. What is wrong with its content is an [*Error].
func Load(path string) (*Config, error) { return parseFile(path, Parse) }

// parseFile gives parse a file's content and folder, and adds the path to an [*Error].
func parseFile[T any](path string, parse func(data []byte, dir string) (T, error)) (result T, _ error) {
	data, readErr := os.ReadFile(path)
	dir, absErr := filepath.Abs(filepath.Dir(path))
	if err := cmp.Or(readErr, absErr); err != nil {
		return result, fmt.Errorf("read the configuration: %w", err)
	}
	result, err := parse(data, dir)
	if invalid, ok := errors.AsType[*Error](err); ok {
		invalid.File = path
	}
	return result, err
}

// Parse reads a configuration whose relative paths start at dir.
func Parse(data []byte, dir string) (*Config, error) {
	root, err := parseYAML(data)
	if err != nil {
		return nil, err
	}
	cfg := new(Config)
	value := reflect.ValueOf(cfg).Elem()
	top := section{report: newReport()}
	setDefaults(value)
	decoder{dir: dir}.decode(top, root, value)
	check(top, value)
	if err := top.report.err(); err != nil {
		return nil, err
	}
	if cfg.classifier, err = cfg.Legal.compile(); err != nil {
		return nil, err
	}
	return cfg, nil
}

func (c *Config) check(s section) {
	c.checkKeys(s)
	for name, registry := range c.Registries {
		registry.Name = name
		s.at("registries").checkName(string(name))
	}
	c.checkLogins(s.at("registries"))
	for name := range c.Webhooks {
		s.at("webhooks").checkName(name)
	}
}

const keyAdvice = `make one with "eppflow key generate" or "openssl rand -base64 32"`

// Keyring seals with secret_key, and also opens with previous_secret_keys.
func (c *Config) Keyring() *secret.Keyring { return c.keyring }

func (c *Config) checkKeys(s section) {
	for i, key := range c.PreviousSecretKeys {
		if _, err := secret.NewKeyring(key); err != nil {
			s.at("previous_secret_keys").item(i).fail("%v", err)
			return
		}
	}
	var err error
	if c.SecretKey == "" {
		s.at("secret_key").fail("is required; %s", keyAdvice)
	} else if c.keyring, err = secret.NewKeyring(c.SecretKey, c.PreviousSecretKeys...); err != nil {
		s.at("secret_key").fail("%v; %s", err, keyAdvice)
	}
}
