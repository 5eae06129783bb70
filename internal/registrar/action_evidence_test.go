package registrar

import "testing"

func TestActionEvidenceWhereInfoSaysLittle(t *testing.T) {
	ours := func(s Snapshot) Sighting { return Sighting{Ours: &s} }
	plain := ours(Snapshot{NameServers: []string{"a.example"}, Email: "old@shop.example", DS: []DS{{KeyTag: 1}}})
	deleted := ours(Snapshot{Statuses: Statuses{PendingDelete}})
	for name, c := range map[string]struct {
		kind        ActionKind
		spec        ActionSpec
		before, now Sighting
		want        Evidence
	}{
		"an application that info hides": {ActionCreate, ActionSpec{}, Sighting{}, Sighting{Reserved: true}, EvidenceOfReview},
		"a name that was always barred":  {ActionCreate, ActionSpec{}, Sighting{Reserved: true}, Sighting{Reserved: true}, EvidenceOfNoEffect},
		"a name that another got first":  {ActionCreate, ActionSpec{}, Sighting{}, Sighting{Foreign: true}, EvidenceOfNoEffect},
		"a restore without grace data":   {ActionRestoreRequest, ActionSpec{}, deleted, deleted, EvidenceLacking},
		"a restore that needs no report": {ActionRestoreRequest, ActionSpec{}, deleted, plain, EvidenceOfEffect},
		"a report after the fact":        {ActionRestoreReport, ActionSpec{}, plain, plain, EvidenceLacking},
		"only an authInfo":               {ActionUpdate, ActionSpec{AuthInfo: AuthInfoGiven}, plain, plain, EvidenceLacking},
		"a value that it had already":    {ActionUpdate, ActionSpec{Email: "old@shop.example"}, plain, plain, EvidenceLacking},
		"a value in another case":        {ActionUpdate, ActionSpec{Email: "New@Shop.example"}, plain, ours(Snapshot{Email: "new@shop.example"}), EvidenceOfEffect},
		"DNSSEC that is still there":     {ActionUpdate, ActionSpec{RemoveDNSSEC: true}, plain, plain, EvidenceOfNoEffect},
		"half of a replacement": {
			ActionUpdate, ActionSpec{NameServers: []string{"b.example"}}, plain, ours(Snapshot{NameServers: []string{"a.example", "b.example"}}), EvidenceLacking,
		},
	} {
		if got := (Action{Kind: c.kind, Spec: c.spec}).Evidence(c.before, c.now); got != c.want {
			t.Errorf("%s: %s, want %s", name, got, c.want)
		}
	}
}
