package eurid

import (
	"context"
	"strconv"
	"strings"

	"github.com/eppflow/eppflow/eppclient"
	"github.com/eppflow/eppflow/internal/interpret"
	"github.com/eppflow/eppflow/internal/profile"
	"github.com/eppflow/eppflow/internal/registrar"
)

// flags have the names of the extension's elements.
var flags = []registrar.Status{registrar.StatusOnHold, registrar.StatusQuarantined, registrar.StatusSuspended, registrar.StatusSeized}

func readInfo(_ context.Context, _ profile.Querier, _ registrar.Ref, reply *eppclient.Response, snapshot *registrar.Snapshot) error {
	snapshot.Fields = registrar.Fields{}
	for _, data := range interpret.Children(reply.Extension, "infData") {
		switch {
		case strings.HasPrefix(data.Name.Space, namespaceDomain):
			readDomain(data, snapshot)
		case strings.HasPrefix(data.Name.Space, namespaceContact):
			readContact(data, snapshot)
		}
	}
	return nil
}

func readDomain(data *eppclient.Element, domain *registrar.Snapshot) {
	for _, flag := range flags {
		if isTrue(data.Get(string(flag))) {
			domain.Statuses = append(domain.Statuses, flag)
		}
	}
	if data.Get("deletionDate").Value() != "" && !domain.BeingDeleted() {
		domain.Statuses = append(domain.Statuses, registrar.StatusDeletionScheduled)
	}
	for _, contact := range data.GetAll("contact") {
		domain.Contacts = append(domain.Contacts, registrar.ContactLink{Role: contact.Attribute("type"), ID: contact.Value()})
	}
	domain.Fields[fieldMaxYears] = data.Get(fieldMaxYears).Value()
}

func readContact(data *eppclient.Element, contact *registrar.Snapshot) {
	for _, field := range data.Children {
		contact.Fields[field.Name.Local] = field.Value()
	}
	if person := data.Get("naturalPerson"); person != nil {
		contact.Fields["naturalPerson"] = strconv.FormatBool(isTrue(person))
	}
}

func isTrue(e *eppclient.Element) bool {
	return e.Value() == "1" || strings.EqualFold(e.Value(), "true")
}

func balance(ctx context.Context, q profile.Querier) ([]profile.Balance, error) {
	reply, err := q.Query(ctx, eppclient.VerbInfo, eppclient.NewElement(q.Setup().Newest(namespaceFinance, "1.0"), "info"))
	if err != nil {
		return nil, err
	}
	data := interpret.Child(reply.Data, "infData")
	if data.Get("accountBalance") == nil {
		return nil, profile.ErrNoBalance
	}
	return []profile.Balance{{Available: data.Get("availableAmount").Value(), Balance: data.Get("accountBalance").Value(), Currency: "EUR"}}, nil
}
