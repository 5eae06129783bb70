package ee

import (
	"context"
	"slices"

	"github.com/eppflow/eppflow/eppclient"
	"github.com/eppflow/eppflow/internal/profile"
	"github.com/eppflow/eppflow/internal/registrar"
)

// readInfo adds a contact's ident, and the keys that the registry shows inside the DS records it has made of them.
func readInfo(_ context.Context, _ profile.Querier, ref registrar.Ref, reply *eppclient.Response, snapshot *registrar.Snapshot) error {
	if ident := reply.Extension.Find(eppclient.AnyNamespace, "ident"); ident != nil {
		snapshot.Fields = registrar.Fields{fieldIdent: ident.Value()}
	}
	if ref.Type != registrar.Domain {
		return nil
	}
	domain, err := eppclient.DecodeDomain(nil, reply.Extension, nil)
	for _, ds := range domain.DNSSEC.DS {
		if ds.Key != nil {
			snapshot.Keys = append(snapshot.Keys, registrar.DNSKey(*ds.Key))
		}
	}
	return err
}

// expect leaves out an address that the registry does not keep, and lets a DS record go with its key.
func expect(t profile.Transform, now registrar.Snapshot) registrar.ActionSpec {
	values := t.Values
	if !slices.ContainsFunc(now.Postal, func(postal registrar.PostalInfo) bool { return postal.City != "" }) {
		values.Postal = registrar.PostalEdit{Form: values.Postal.Form, Name: values.Postal.Name}
	}
	if len(values.Remove.Keys) > 0 {
		values.Remove.DS = slices.Concat(values.Remove.DS, registrar.Except(t.Before.DS, now.DS))
	}
	return values
}
