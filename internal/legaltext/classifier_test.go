package legaltext

import (
	"html"
	"os"
	"path/filepath"
	"regexp"
	"strings"
	"testing"

	"github.com/eppflow/eppflow/internal/registrar"
	"github.com/eppflow/eppflow/internal/testing/testenv"
)

func TestClassifyEvidence(t *testing.T) {
	named := func(name string) registrar.Event {
		return registrar.Event{Case: &registrar.CaseRef{Type: registrar.CaseCustom, Name: name}}
	}
	tests := []struct {
		event registrar.Event
		text  string
		kind  registrar.LegalKind
		rule  string
	}{
		{registrar.Event{Case: &registrar.CaseRef{Type: registrar.CaseURS}, Reason: "court order"}, "", registrar.LegalURS, "case type is urs"},
		{registrar.Event{Case: &registrar.CaseRef{Type: "UDRP"}}, "", registrar.LegalUDRP, "case type is udrp"},
		{named("courtOrder"), "URS", registrar.LegalCourt, `case name matches "court order" (English)`},
		{named("COURTORDER"), "", registrar.LegalCourt, `case name matches "court order" (English)`},
		{named("court_order"), "", registrar.LegalCourt, `case name matches "court order" (English)`},
		{named("orderofcourt"), "", registrar.LegalCourt, `case name matches "court" near "order" (English)`},
		{named("nationalCourtXyz"), "", registrar.LegalCourt, `case name matches "court" (English)`},
		{named("ORDEMJUDICIAL"), "", registrar.LegalCourt, `case name matches "ordem judicial" (Portuguese)`},
		{named("URSLock"), "", registrar.LegalURS, `case name matches "urs"`},
		{named("wipo"), "", registrar.LegalUDRP, `case name matches "wipo"`},
		{named("courtesyRenewal"), "", "", ""},
		{named("noCourtOrder"), "", "", ""},
		{named("abuse"), "Seizure", registrar.LegalCourt, `message matches "seizure" (English)`},
		{registrar.Event{Op: "udrpLock", Reason: "court order"}, "", registrar.LegalUDRP, `operation name matches "udrp"`},
		{registrar.Event{Reason: "Ordem judicial", Who: "URS Admin"}, "", registrar.LegalCourt, `reason matches "ordem judicial" (Portuguese)`},
		{registrar.Event{Reason: "Tribunal", ReasonLang: "fr-CA"}, "", registrar.LegalCourt, `reason matches "tribunal" (French)`},
		{registrar.Event{Who: "URS Admin"}, "court order", registrar.LegalURS, `who matches "urs"`},
		{registrar.Event{Who: "Legal"}, "Domain updated.", "", ""},
		{registrar.Event{Object: registrar.Ref{Name: "COURT-ORDER"}}, "Deleted contact court-order.", "", ""},
		{registrar.Event{}, "Deleted Court-Order.Com and décision-judiciaire.example", "", ""},
	}
	var builtIn *Classifier
	for _, tt := range tests {
		if kind, rule := builtIn.Classify(tt.event, tt.text); kind != tt.kind || rule != tt.rule {
			t.Errorf("Classify(%+v, case %+v, %q) = %q, %q; want %q, %q", tt.event, tt.event.Case, tt.text, kind, rule, tt.kind, tt.rule)
		}
	}
}

func TestClassifyWithOperatorPatterns(t *testing.T) {
	c, err := NewClassifier([]LegalPattern{{registrar.LegalCourt, `\bsądu\b`}, {registrar.LegalUDRP, `SACI\W+Adm`}, {registrar.LegalUDRP, `tribunal arbitral`}})
	if err != nil {
		t.Fatal(err)
	}
	for text, want := range map[string]registrar.LegalKind{
		"Postanowienie SADU":  registrar.LegalCourt,
		"sa\u0328du":          registrar.LegalCourt,
		"saci‑adm":            registrar.LegalUDRP,
		"Tribunal\n arbitral": registrar.LegalUDRP,
		"URS lock":            registrar.LegalURS,
		"sadu.example":        "",
	} {
		if got, rule := c.Classify(registrar.Event{}, text); got != want {
			t.Errorf("%q is %q, want %q: %s", text, got, want, rule)
		}
	}
	const want = `reason matches the configured pattern "\bsądu\b"`
	if _, rule := c.Classify(registrar.Event{Reason: "sądu"}, ""); rule != want {
		t.Errorf("rule = %q, want %q", rule, want)
	}
}

func TestNewClassifierRejectsBadPatterns(t *testing.T) {
	for want, pattern := range map[string]LegalPattern{
		"missing closing )":       {registrar.LegalCourt, "(order"},
		"matches empty text":      {registrar.LegalCourt, "order|"},
		"want urs, udrp or court": {registrar.LegalSuspected, "order"},
	} {
		if _, err := NewClassifier([]LegalPattern{pattern}); err == nil || !strings.Contains(err.Error(), want) {
			t.Errorf("NewClassifier(%v) = %v, want an error with %q", pattern, err, want)
		}
	}
}

// Every text in the samples is tried, whichever element holds it.
func TestPublicSamplesAreNotWronglyLegal(t *testing.T) {
	root := testenv.Shared(t, "epp/samples/poll")
	paths, err := filepath.Glob(root + "/*/*.xml")
	if err != nil || len(paths) == 0 {
		t.Fatalf("no samples in %s: %v", root, err)
	}
	markup := regexp.MustCompile(`(?s)<!--.*?-->|<[^>]*>`)
	legal := regexp.MustCompile(`^(URS |urs\d|Court order)`)
	for _, path := range paths {
		data, err := os.ReadFile(path)
		if err != nil {
			t.Fatal(err)
		}
		for _, text := range markup.Split(string(data), -1) {
			if kind, rule := new(Classifier).Classify(registrar.Event{}, html.UnescapeString(text)); (kind != "") != legal.MatchString(text) {
				t.Errorf("%s: %q is %q: %s", path, text, kind, rule)
			}
		}
	}
}

func FuzzClassify(f *testing.F) {
	f.Add("No court-\norder, U.R.S. or Zivilgerichts\u00adbeschluss: none", "a.example")
	f.Add("12 Maple Court \xff İİcourtOrder urs@x.example https://x/", "urs")
	f.Fuzz(func(t *testing.T, text, name string) {
		kind, rule := new(Classifier).Classify(registrar.Event{Object: registrar.Ref{Name: name}, Op: name}, text)
		if kind == registrar.LegalSuspected || (kind == "") != (rule == "") {
			t.Errorf("got %q, %q", kind, rule)
		}
	})
}

func BenchmarkClassify(b *testing.B) {
	var c *Classifier
	for name, reason := range map[string]string{"routine": "Customer sync request", "legal": "Suspenso por decisão judicial"} {
		b.Run(name, func(b *testing.B) {
			event := registrar.Event{Object: registrar.Ref{Name: "shop.example"}, Who: "Batch", Reason: reason}
			b.ReportAllocs()
			for b.Loop() {
				c.Classify(event, "Domain shop.example was updated by the registry.")
			}
		})
	}
}
