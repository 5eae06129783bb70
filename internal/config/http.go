package config

// HTTP configures the server for health, metrics, the API and Slack buttons.
type HTTP struct {
	Listen string `yaml:"listen"`
	API    API    `yaml:"api"`
}

func (h *HTTP) setDefaults() { h.Listen = "127.0.0.1:8480" }

func (h *HTTP) check(s section) { hostPort(s.at("listen"), h.Listen, "127.0.0.1:8480") }
