package secret

import (
	"bytes"
	"encoding/json"
	"fmt"
	"log/slog"
	"strings"
	"testing"

	"go.yaml.in/yaml/v3"
)

func TestTextIsMaskedEverywhere(t *testing.T) {
	password := Text("hunter2")
	holder := struct{ Password Text }{password}
	outputs := map[string]string{}
	for _, verb := range strings.Fields("%v %+v %#v %s %q %x %X %d %10.3s") {
		outputs[verb] = fmt.Sprintf(verb, password)
		outputs[verb+" of a struct"] = fmt.Sprintf(verb, &holder)
	}
	for name, marshal := range map[string]func(any) ([]byte, error){"JSON": json.Marshal, "YAML": yaml.Marshal} {
		data, err := marshal(holder)
		if err != nil {
			t.Fatal(err)
		}
		outputs[name] = string(data)
	}
	var log bytes.Buffer
	slog.New(slog.NewTextHandler(&log, nil)).Info("login", "password", password, "holder", holder)
	slog.New(slog.NewJSONHandler(&log, nil)).Info("login", "password", password, "holder", holder)
	outputs["slog"] = log.String()

	for name, output := range outputs {
		if strings.Contains(output, "hun") || !strings.Contains(output, Mask) {
			t.Errorf("%s gave %s", name, output)
		}
	}
	if password.Reveal() != "hunter2" || Text("").String() != "" {
		t.Errorf("Reveal gave %q, and an empty text shows as %q", password.Reveal(), Text("").String())
	}
}
