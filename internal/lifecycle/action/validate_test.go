package action

import (
	"errors"
	"testing"

	"github.com/eppflow/eppflow/eppclient"
	"github.com/eppflow/eppflow/internal/config"
	"github.com/eppflow/eppflow/internal/registrar"
)

func TestValidateNamesTheField(t *testing.T) {
	contact := registrar.Action{Kind: registrar.ActionUpdate, Object: registrar.Ref{Type: registrar.Contact, Name: "holder"}}
	contact.Spec.Postal.City = new("Leeds")
	bothForms := registrar.Snapshot{Postal: []registrar.PostalInfo{{Form: "int"}, {Form: "loc"}}}
	for field, action := range map[string]registrar.Action{
		"email":        onDomain(registrar.ActionUpdate, "shop.example", registrar.ActionSpec{Email: "ada@shop.example"}),
		"years":        onDomain(registrar.ActionDelete, "shop.example", registrar.ActionSpec{Years: 1}),
		"add.statuses": onDomain(registrar.ActionCreate, "shop.example", suspendShop.Spec),
		"remove.ds":    onDomain(registrar.ActionCreate, "shop.example", registrar.ActionSpec{Remove: registrar.ActionValues{DS: []registrar.DS{{}}}}),
		"postal.form":  contact,
	} {
		err := Validate(action, bothForms, eppclient.Secret{}, new(config.Registry).Setup(registrar.Greeting{}))
		if invalid, ok := errors.AsType[*FieldError](err); !ok || invalid.Field != field {
			t.Errorf("got %v, want a fault in %s", err, field)
		}
	}
}
