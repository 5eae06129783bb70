package registrar

import (
	"strings"
	"testing"
	"unicode/utf8"
)

func TestWorkflowIDsFitTemporal(t *testing.T) {
	seen := map[string]bool{}
	for _, name := range []string{strings.Repeat("a", 253), strings.Repeat("a", 252) + "b", strings.Repeat("é", 200), "a" + strings.Repeat("é", 200)} {
		var (
			action   Action
			transfer Transfer
			renewal  Renewal
			wish     StatedWish
		)
		action.Object.Name, transfer.Object.Name, renewal.Object.Name, wish.Name = name, name, name, name
		for _, id := range []string{action.WorkflowID(), transfer.WorkflowID(), renewal.Wake().WorkflowID, wish.Wake().WorkflowID, Case{Reference: name}.WorkflowID()} {
			if len(id) > 255 || !utf8.ValidString(id) || seen[id] {
				t.Errorf("%q is too long (%d), invalid or repeated", id, len(id))
			}
			seen[id] = true
		}
	}
	longest := strings.Repeat("r", 255-len("legal-case/example/"))
	if id := (Case{Registry: "example", Reference: longest}).WorkflowID(); id != "legal-case/example/"+longest {
		t.Errorf("an id that fits became %q", id)
	}
}
