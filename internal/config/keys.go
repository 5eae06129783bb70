package config

import "github.com/eppflow/eppflow/internal/secret"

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
