package spec_test

import (
	"encoding/json"
	"strings"
	"testing"

	"golang.org/x/text/encoding/unicode"

	"github.com/eppflow/eppflow/internal/config"
	"github.com/eppflow/eppflow/internal/lifecycle/objectsync/spec"
	"github.com/eppflow/eppflow/internal/registrar"
)

// read returns a file's wishes as JSON.
func read(text string) (string, error) {
	cfg := &config.Config{Registries: map[registrar.Registry]*config.Registry{
		"example": {Name: "example", TLDs: []string{"example"}}, "other": {Name: "other", TLDs: []string{"test"}},
	}}
	file, err := spec.Parse("wishes.yaml", []byte(text))
	if err != nil {
		return "", err
	}
	wishes, err := file.Wishes(cfg, "")
	if err != nil {
		return "", file.Locate(err)
	}
	data, err := json.Marshal(wishes)
	return strings.ReplaceAll(string(data), `"`, ""), err
}

func TestAFileIsReadHoweverItWasSaved(t *testing.T) {
	const file = `hosts:
  - name: NS1.Bücher.example.
    registries: [example, other]
    addresses: ["2001:DB8:0::1", 192.0.2.1, "::ffff:192.0.2.1"]
networks:
  - {range: 192.0.2.0/24, registry: other, organization: 007, asn: AS64500, contacts: {tech: []}}
`
	const wanted = `[{registry:example,wish:{type:host,host:ns1.xn--bcher-kva.example,addresses:[192.0.2.1,2001:db8::1]}},` +
		`{registry:other,wish:{type:host,host:ns1.xn--bcher-kva.example,addresses:[]}},` +
		`{registry:other,wish:{type:network,range:192.0.2.0-192.0.2.255,organization:007,asn:64500,contacts:{tech:[]}}}]`
	wide, err := unicode.UTF16(unicode.LittleEndian, unicode.UseBOM).NewEncoder().String(file)
	if err != nil {
		t.Fatal(err)
	}
	for name, text := range map[string]string{"plain": file, "BOM": "\ufeff" + file, "CRLF": strings.ReplaceAll(file, "\n", "\r\n"), "UTF-16": wide} {
		if got, err := read(text); got != wanted {
			t.Errorf("%s: read as\n%s, %v; want\n%s", name, got, err, wanted)
		}
	}
}

func TestMistakesAreNamedWithTheirLine(t *testing.T) {
	const host, network = "hosts:\n- name: ns1.shop.example\n", "networks:\n- range: 192.0.2.0/24\n  registry: other\n"
	for text, wanted := range map[string]string{
		host + "  adresses: 192.0.2.1":                                  `line 3: hosts[1].adresses: unknown key; did you mean "addresses"?`,
		host + "  addresses:\n  - 192.0.2.1\n  - 192.0.2.256":           `line 5: hosts[1].addresses[2]: "192.0.2.256" is not an IP address`,
		host + "  addresses: 192.0.2.1, 192.0.2.2":                      "write a list as",
		host + "  addresses: 127.0.0.1":                                 "cannot be the address of a name server",
		host + "  addresses:":                                           "line 3: hosts[1].addresses: has no value",
		host + "  absent:":                                              "line 3: hosts[1].absent: has no value",
		host + "  statuses: serverHold":                                 "line 3: hosts[1].statuses[1]: \"serverHold\" is not a status",
		host + "  registries: other\n  addresses: 192.0.2.1":            "line 4: hosts[1].addresses: ns1.shop.example is outside the TLDs of other",
		host + "  registries: nowhere":                                  "line 3: hosts[1].registries[1]: unknown registry",
		host + "  absent: yes\n  addresses: []":                         "line 3: hosts[1].absent",
		host + "- name: NS1.shop.example":                               "line 3: hosts[2].name: host ns1.shop.example at example is already in hosts[1]",
		host + "- {name: a.example, renamed_from: ns1.shop.example}":    "line 3: hosts[2].renamed_from",
		host + "- addresses: 192.0.2.1":                                 "line 3: hosts[2].name: needs a host name",
		host + "- name: 192.0.2.1":                                      "is not a full host name",
		"```yaml\n" + host + "```":                                      "line 1: this line is a Markdown code fence",
		host + "- name:\u00a0a.example":                                 "line 3: this line has a no-break space",
		host + strings.Repeat("- nme: a.example\n", 60):                 "\n  and 10 more",
		host + "---\n" + host:                                           "line 3: a second YAML document",
		network + "  reverse_dns: {range: 10.0.0.0/8}":                  "line 4: networks[1].reverse_dns[1].range: 10.0.0.0-10.255.255.255 is not inside",
		network + "  reverse_dns: {range: '::/0', name_servers: a.net}": "is not inside",
		network + "  reverse_dns: {range: 192.0.2.0/25}":                "needs name_servers",
		network + "  contacts: {billing: ann}":                          `line 4: networks[1].contacts.billing: "billing" is not a role`,
		network + "  contacts: {tech: 'ann, bob'}":                      "is not an id",
		network + "  shares_range: true":                                "line 4: networks[1].shares_range: needs an organization",
		network + "  asn: 4294967296":                                   "is not an AS number",
		"networks:\n- range: 192.0.2.1/24":                              "line 2: networks[1].range: \"192.0.2.1/24\" does not start",
		"networks:\n- range: 192.0.2.0/24":                              "line 2: networks[1].registry",
	} {
		if _, err := read(text); err == nil || !strings.Contains(err.Error(), wanted) {
			t.Errorf("%s\ngives %v, want %s", text, err, wanted)
		}
	}
}
