package command

import (
	"testing"

	"github.com/eppflow/eppflow/internal/profile"
	"github.com/eppflow/eppflow/internal/registrar"
	"github.com/eppflow/eppflow/internal/testing/testenv"
)

func TestEvidenceWhereInfoSaysLittle(t *testing.T) {
	ours := func(s registrar.Snapshot) registrar.Sighting { return registrar.Sighting{Ours: &s} }
	plain := ours(registrar.Snapshot{NameServers: []string{"a.example"}, Email: "old@shop.example", DS: []registrar.DS{{KeyTag: 1}}})
	deleted := ours(registrar.Snapshot{Statuses: registrar.Statuses{registrar.PendingDelete}})
	for name, c := range map[string]struct {
		kind        profile.Verb
		spec        registrar.ActionSpec
		before, now registrar.Sighting
		want        Evidence
	}{
		"an application that info hides": {profile.Create, registrar.ActionSpec{}, registrar.Sighting{}, registrar.Sighting{Reserved: true}, UnderWay},
		"a name that was always barred":  {profile.Create, registrar.ActionSpec{}, registrar.Sighting{Reserved: true}, registrar.Sighting{Reserved: true}, NoEffect},
		"a name that another got first":  {profile.Create, registrar.ActionSpec{}, registrar.Sighting{}, registrar.Sighting{Foreign: true}, NoEffect},
		"a restore without grace data":   {profile.RestoreRequest, registrar.ActionSpec{}, deleted, deleted, Inconclusive},
		"a restore that needs no report": {profile.RestoreRequest, registrar.ActionSpec{}, deleted, plain, InEffect},
		"a report after the fact":        {profile.RestoreReport, registrar.ActionSpec{}, plain, plain, Inconclusive},
		"only an authInfo":               {profile.Update, registrar.ActionSpec{AuthInfo: registrar.AuthInfoGiven}, plain, plain, Inconclusive},
		"a value that it had already":    {profile.Update, registrar.ActionSpec{Email: "old@shop.example"}, plain, plain, Inconclusive},
		"a value in another case":        {profile.Update, registrar.ActionSpec{Email: "New@Shop.example"}, plain, ours(registrar.Snapshot{Email: "new@shop.example"}), InEffect},
		"DNSSEC that is still there":     {profile.Update, registrar.ActionSpec{RemoveDNSSEC: true}, plain, plain, NoEffect},
		"half of a replacement": {
			profile.Update, registrar.ActionSpec{NameServers: []string{"b.example"}}, plain, ours(registrar.Snapshot{NameServers: []string{"a.example", "b.example"}}), PartlyInEffect,
		},
	} {
		transform := profile.Transform{Verb: c.kind, Values: c.spec}
		if c.before.Ours != nil {
			transform.Values = c.spec.Against(*c.before.Ours)
		}
		if got := Compare(transform, c.before, c.now).Evidence; got != c.want {
			t.Errorf("%s: %s, want %s", name, got, c.want)
		}
	}
}

func TestFindingNamesEachPart(t *testing.T) {
	before := registrar.Snapshot{
		Statuses: registrar.Statuses{registrar.StatusOK}, NameServers: []string{"a.example"}, Registrant: "old",
		Contacts: []registrar.ContactLink{{Role: "tech", ID: "sh8013"}}, DS: []registrar.DS{{KeyTag: 7, Digest: "ab"}},
	}
	now := registrar.Snapshot{Statuses: registrar.Statuses{registrar.ClientHold}, NameServers: before.NameServers, Registrant: "old", DS: before.DS}
	values := registrar.ActionSpec{Add: registrar.ActionValues{Statuses: now.Statuses}, RemoveDNSSEC: true, Registrant: new("new")}
	finding := Compare(profile.Transform{Verb: profile.Update, Values: values}, registrar.Sighting{Ours: &before}, registrar.Sighting{Ours: &now})
	testenv.Want(t, "finding", finding.String(),
		"Applied: add status clientHold. Not applied: remove DS record 7 0 0 AB, change registrant. Lost without being asked: contact tech:sh8013.")
}
