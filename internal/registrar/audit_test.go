package registrar

import (
	"testing"
)

func TestImplausibleLosses(t *testing.T) {
	for name, c := range map[string]struct {
		domains            Census
		maxShare           float64
		implausible, bound bool
	}{
		"none":                           {Census{Total: 100, Checked: 100}, 0, false, false},
		"exactly the share":              {Census{Total: 100, Checked: 100, Missing: 29}, 0.29, false, false},
		"one more":                       {Census{Total: 100, Checked: 100, Missing: 11}, 0.1, true, true},
		"a few of a small portfolio":     {Census{Total: 10, Checked: 10, Missing: 5}, 0.1, false, false},
		"most of a small portfolio":      {Census{Total: 5, Checked: 5, Missing: 3}, 0.1, true, true},
		"the only domain":                {Census{Total: 1, Checked: 1, Missing: 1}, 0.1, false, false},
		"any, where none is allowed":     {Census{Total: 1000, Checked: 1000, Missing: 1}, 0, true, true},
		"all, where that is accepted":    {Census{Total: 100, Checked: 100, Missing: 100}, 1, false, false},
		"all so far, of many":            {Census{Total: 1_000_000, Checked: 500, Missing: 500}, 0.1, true, false},
		"failures do not thin them down": {Census{Total: 1000, Checked: 20, Failed: 980, Missing: 20}, 0.1, true, false},
	} {
		tally := AuditTally{Objects: map[ObjectType]Census{Domain: c.domains, Contact: {Total: 50_000, Checked: 50_000}}}
		_, implausible := tally.Implausible(c.maxShare)
		if bound := tally.BoundToBeImplausible(c.maxShare); implausible != c.implausible || bound != c.bound {
			t.Errorf("%s: implausible is %t and bound %t, want %t and %t", name, implausible, bound, c.implausible, c.bound)
		}
	}
}
