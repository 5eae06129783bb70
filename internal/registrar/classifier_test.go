package registrar

import (
	"errors"
	"html"
	"io/fs"
	"os"
	"path/filepath"
	"regexp"
	"strings"
	"testing"
)

func TestClassifyEvidence(t *testing.T) {
	named := func(name string) Event { return Event{Case: &CaseRef{Type: CaseCustom, Name: name}} }
	tests := []struct {
		event Event
		text  string
		kind  LegalKind
		rule  string
	}{
		{Event{Case: &CaseRef{Type: CaseURS}, Reason: "court order"}, "", LegalURS, "case type is urs"},
		{Event{Case: &CaseRef{Type: "UDRP"}}, "", LegalUDRP, "case type is udrp"},
		{named("courtOrder"), "URS", LegalCourt, `case name matches "court order" (English)`},
		{named("COURTORDER"), "", LegalCourt, `case name matches "court order" (English)`},
		{named("court_order"), "", LegalCourt, `case name matches "court order" (English)`},
		{named("orderofcourt"), "", LegalCourt, `case name matches "court" near "order" (English)`},
		{named("nationalCourtXyz"), "", LegalCourt, `case name matches "court" (English)`},
		{named("ORDEMJUDICIAL"), "", LegalCourt, `case name matches "ordem judicial" (Portuguese)`},
		{named("URSLock"), "", LegalURS, `case name matches "urs"`},
		{named("wipo"), "", LegalUDRP, `case name matches "wipo"`},
		{named("courtesyRenewal"), "", "", ""},
		{named("noCourtOrder"), "", "", ""},
		{named("abuse"), "Seizure", LegalCourt, `message matches "seizure" (English)`},
		{Event{Op: "udrpLock", Reason: "court order"}, "", LegalUDRP, `operation name matches "udrp"`},
		{Event{Reason: "Ordem judicial", Who: "URS Admin"}, "", LegalCourt, `reason matches "ordem judicial" (Portuguese)`},
		{Event{Reason: "Tribunal", ReasonLang: "fr-CA"}, "", LegalCourt, `reason matches "tribunal" (French)`},
		{Event{Who: "URS Admin"}, "court order", LegalURS, `who matches "urs"`},
		{Event{Who: "Legal"}, "Domain updated.", "", ""},
		{Event{Object: Ref{Name: "COURT-ORDER"}}, "Deleted contact court-order.", "", ""},
		{Event{}, "Deleted Court-Order.Com and décision-judiciaire.example", "", ""},
	}
	var builtIn *Classifier
	for _, tt := range tests {
		if kind, rule := builtIn.Classify(tt.event, tt.text); kind != tt.kind || rule != tt.rule {
			t.Errorf("Classify(%+v, case %+v, %q) = %q, %q; want %q, %q", tt.event, tt.event.Case, tt.text, kind, rule, tt.kind, tt.rule)
		}
	}
}

func TestClassifyWithOperatorPatterns(t *testing.T) {
	c, err := NewClassifier([]LegalPattern{{LegalCourt, `\bsądu\b`}, {LegalUDRP, `SACI\W+Adm`}, {LegalUDRP, `tribunal arbitral`}})
	if err != nil {
		t.Fatal(err)
	}
	for text, want := range map[string]LegalKind{
		"Postanowienie SADU":  LegalCourt,
		"sa\u0328du":          LegalCourt,
		"saci‑adm":            LegalUDRP,
		"Tribunal\n arbitral": LegalUDRP,
		"URS lock":            LegalURS,
		"sadu.example":        "",
	} {
		if got, rule := c.Classify(Event{}, text); got != want {
			t.Errorf("%q is %q, want %q: %s", text, got, want, rule)
		}
	}
	const want = `reason matches the configured pattern "\bsądu\b"`
	if _, rule := c.Classify(Event{Reason: "sądu"}, ""); rule != want {
		t.Errorf("rule = %q, want %q", rule, want)
	}
}

func TestNewClassifierRejectsBadPatterns(t *testing.T) {
	for want, pattern := range map[string]LegalPattern{
		"missing closing )":       {LegalCourt, "(order"},
		"matches empty text":      {LegalCourt, "order|"},
		"want urs, udrp or court": {LegalSuspected, "order"},
	} {
		if _, err := NewClassifier([]LegalPattern{pattern}); err == nil || !strings.Contains(err.Error(), want) {
			t.Errorf("NewClassifier(%v) = %v, want an error with %q", pattern, err, want)
		}
	}
}

// Every text in the samples is tried, whichever element holds it.
func TestPublicSamplesAreNotWronglyLegal(t *testing.T) {
	const root = "../../../shared/epp/samples/poll"
	if _, err := os.Stat(root); errors.Is(err, fs.ErrNotExist) && os.Getenv("CI") != "true" {
		t.Skip("the public samples are not at " + root)
	}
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
			if kind, rule := new(Classifier).Classify(Event{}, html.UnescapeString(text)); (kind != "") != legal.MatchString(text) {
				t.Errorf("%s: %q is %q: %s", path, text, kind, rule)
			}
		}
	}
}

func FuzzClassify(f *testing.F) {
	f.Add("No court-\norder, U.R.S. or Zivilgerichts\u00adbeschluss: none", "a.example")
	f.Add("12 Maple Court \xff İİcourtOrder urs@x.example https://x/", "urs")
	f.Fuzz(func(t *testing.T, text, name string) {
		kind, rule := new(Classifier).Classify(Event{Object: Ref{Name: name}, Op: name}, text)
		if kind == LegalSuspected || (kind == "") != (rule == "") {
			t.Errorf("got %q, %q", kind, rule)
		}
	})
}

func BenchmarkClassify(b *testing.B) {
	var c *Classifier
	for name, reason := range map[string]string{"routine": "Customer sync request", "legal": "Suspenso por decisão judicial"} {
		b.Run(name, func(b *testing.B) {
			event := Event{Object: Ref{Name: "shop.example"}, Who: "Batch", Reason: reason}
			b.ReportAllocs()
			for b.Loop() {
				c.Classify(event, "Domain shop.example was updated by the registry.")
			}
		})
	}
}
