package config

import (
	"strings"

	"github.com/eppflow/eppflow/internal/secret"
)

// Temporal says where the Temporal service and its UI are.
type Temporal struct {
	Address   string `yaml:"address"`
	Namespace string `yaml:"namespace"`
	TaskQueue string `yaml:"task_queue"`
	// UIURL has no trailing slash.
	UIURL string `yaml:"ui_url"`
	// TLS is nil for a plain connection. An API key turns it on.
	TLS    *TLS        `yaml:"tls"`
	APIKey secret.Text `yaml:"api_key"`
}

func (t *Temporal) setDefaults() {
	*t = Temporal{Address: "localhost:7233", Namespace: "default", TaskQueue: "eppflow", UIURL: "http://localhost:8233"}
}

func (t *Temporal) check(s section) {
	hostPort(s.at("address"), t.Address, "localhost:7233")
	required(s.at("namespace"), t.Namespace)
	required(s.at("task_queue"), t.TaskQueue)
	httpURL(s.at("ui_url"), t.UIURL)
	t.UIURL = strings.TrimRight(t.UIURL, "/")
	if t.APIKey != "" && t.TLS == nil {
		t.TLS = new(TLS)
	}
}
