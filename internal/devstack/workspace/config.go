package workspace

import (
	"bytes"
	"fmt"
	"slices"
	"strconv"
	"strings"
	"text/template"

	"github.com/eppflow/eppflow/internal/config"
	"github.com/eppflow/eppflow/internal/devstack/loopback"
	"github.com/eppflow/eppflow/internal/sandbox"
)

// The sandbox registry as the configuration knows it.
const (
	Registry = "sandbox"
	// OurAccount is the registrar that eppflow logs in as, and RivalAccount the
	// one that gains and loses its domains.
	OurAccount   = "ClientX"
	RivalAccount = "ClientY"
	// SandboxDir is the subfolder with the registry's state and certificates.
	SandboxDir = "sandbox"
)

const configHeader = "# Written by eppflow-dev, and removed when it stops. Changes here are lost.\n"

// Borrowed is the part of a user's configuration that eppflow-dev takes over.
// The database, Temporal and webhooks are never among it: trying things out
// must not reach production through them.
type Borrowed struct{ config.Excerpt }

// Borrow reads the file that --config names. Without one it borrows nothing.
func Borrow(path string) (Borrowed, error) {
	if path == "" {
		return Borrowed{}, nil
	}
	excerpt, err := config.ReadExcerpt(path, "registries", "slack", "legal", "log")
	if err == nil && len(excerpt.Taken) == 0 {
		err = fmt.Errorf("%s has nothing for eppflow-dev: it takes registries, slack, legal and log", path)
	}
	return Borrowed{excerpt}, err
}

// UsesSandbox reports whether the user brought no registries of their own.
func (b Borrowed) UsesSandbox() bool { return !slices.Contains(b.Taken, "registries") }

// Services says where the running parts are.
type Services struct {
	DatabaseURL     string
	TemporalAddress string
	UIURL           string
}

const configTemplate = configHeader + `database:
  url: {{text .DatabaseURL}}
secret_key: {{text .State.SecretKey}}
temporal:
  address: {{text .TemporalAddress}}
  namespace: default
  ui_url: {{text .UIURL}}
http:
  listen: {{address .State.Ports.HTTP | text}}
{{- if .UsesSandbox}}
registries:
  ` + Registry + `:
    address: {{address .State.Ports.Sandbox | .State.Profile.Endpoint | text}}
    client_id: ` + OurAccount + `
    password: {{text .State.SandboxPassword}}
    tls:
      ca_file: {{sandboxFile "` + sandbox.CAFile + `" | text}}
      cert_file: {{sandboxFile "` + sandbox.ClientCertFile + `" | text}}
      key_file: {{sandboxFile "` + sandbox.ClientKeyFile + `" | text}}
    tlds: [example]
    sessions: 3
    commands_per_second: 200
    poll_interval: 1s
{{- end}}
{{printf "%s" .YAML}}`

// Config returns the content of eppflow.yaml.
func (w *Workspace) Config(services Services, borrowed Borrowed) ([]byte, error) {
	parsed, err := template.New(config.FileName).Funcs(template.FuncMap{
		"text":        func(s string) string { return strconv.Quote(strings.ReplaceAll(s, "${", "$${")) },
		"address":     loopback.Address,
		"sandboxFile": func(name string) string { return w.Path(SandboxDir, name) },
	}).Parse(configTemplate)
	if err != nil {
		return nil, err
	}
	var content bytes.Buffer
	err = parsed.Execute(&content, struct {
		Services
		Borrowed
		State State
	}{services, borrowed, w.State})
	return content.Bytes(), err
}
