package profile_test

import (
	"errors"
	"fmt"
	"strings"
	"testing"
	"time"

	"github.com/eppflow/eppflow/eppclient"
	"github.com/eppflow/eppflow/internal/ops"
	"github.com/eppflow/eppflow/internal/registrar"
	"github.com/eppflow/eppflow/internal/sandbox"
	"github.com/eppflow/eppflow/internal/sandbox/sandboxtest"
	"github.com/eppflow/eppflow/internal/testing/profiletest"
	"github.com/eppflow/eppflow/internal/testing/testenv"
)

func TestClaimNeedsItsNotice(t *testing.T) {
	t.Parallel()
	brand := profiletest.Domain("brand.com")
	r := profiletest.New(t, sandbox.ModeVerisign, "", sandboxtest.WithPolicy(sandbox.Policy{Claims: map[string]string{brand.Name: "2030/key/1"}}))
	r.WantReason(r.Change(registrar.ActionCreate, brand, registrar.ActionSpec{}, registrar.ActionRefused).Reason, "2030/key/1", "--field noticeID=")
	claims, err := r.Operator.Claims(t.Context(), brand, profiletest.Domain("plain.net"))
	r.Must(err)
	testenv.Want(t, "claims", claims, []ops.Claim{
		{Registry: "example", Name: brand.Name, Exists: true, Keys: []ops.ClaimKey{{Key: "2030/key/1"}}},
		{Registry: "example", Name: "plain.net", Keys: []ops.ClaimKey{}},
	})

	at := func(hours int) string {
		return r.Registry.Now().Add(time.Duration(hours) * time.Hour).Format(time.RFC3339)
	}
	for cause, fields := range map[string]registrar.Fields{
		"notAfter: a claims notice needs it": {"noticeID": "n1"},
		"acceptedDate: must be a time":       {"noticeID": "n1", "notAfter": at(1), "acceptedDate": "today"},
		"had expired":                        {"noticeID": "n1", "notAfter": at(-2), "acceptedDate": at(-1)},
	} {
		if _, err := r.Ask(registrar.ActionCreate, brand, registrar.ActionSpec{Fields: fields}); !errors.Is(err, ops.ErrInvalid) || !strings.Contains(err.Error(), cause) {
			t.Errorf("got %v, want %s", err, cause)
		}
	}
	notice := registrar.Fields{"noticeID": "n1", "validatorID": "tmch", "notAfter": at(24), "acceptedDate": at(-1)}
	r.Change(registrar.ActionCreate, brand, registrar.ActionSpec{Fields: notice}, registrar.ActionDone)
	r.WantSent("domain:create", `validatorID="tmch">n1<`, ">claims<")
}

func TestAllocationTokenIsSentAndNeverShown(t *testing.T) {
	t.Parallel()
	const token = "t0ken-for-one"
	kept, in, fields := profiletest.Domain("kept.example"), profiletest.Domain("in.example"), registrar.Fields{"allocationToken": token}
	for _, mode := range []sandbox.Mode{sandbox.ModeGoDaddy, sandbox.ModeNomulus} {
		r := profiletest.New(t, mode, "", sandboxtest.WithPolicy(sandbox.Policy{AllocationTokens: map[string]string{kept.Name: token, in.Name: token}}))
		r.Must(r.Registry.Inject(sandbox.Fault{Kind: "domain:create", Code: 2201, Reason: token + " is not valid yet"}))
		refused := r.Change(registrar.ActionCreate, kept, registrar.ActionSpec{Fields: fields}, registrar.ActionRefused)
		r.WantReason(refused.Reason, "is not valid yet")
		created := r.Change(registrar.ActionCreate, kept, registrar.ActionSpec{Fields: fields}, registrar.ActionDone)
		r.Registry.SeedDomains(sandboxtest.ClientY, in.Name)
		asked := r.RequestTransfer(ops.TransferRequest{Target: in, AuthInfo: sandboxtest.AuthInfo, Fee: "10", Fields: fields}, registrar.TransferWaiting)
		r.WantSent("domain:check", in.Name, token)
		r.WantSent("domain:transfer:request", token)
		if shown := fmt.Sprintf("%+v", []any{refused, created, asked}); strings.Contains(shown, token) {
			t.Errorf("the token is shown in %s", shown)
		}
	}
}

func TestLaunchFieldsNeedTheirExtension(t *testing.T) {
	t.Parallel()
	r := profiletest.New(t, sandbox.ModeGoDaddy, "", sandboxtest.WithPolicy(sandbox.Policy{Withheld: []string{eppclient.NamespaceAllocationToken}}))
	if _, err := r.Ask(registrar.ActionCreate, rich, registrar.ActionSpec{Fields: registrar.Fields{"allocationToken": "x"}}); !errors.Is(err, ops.ErrInvalid) {
		t.Errorf("got %v", err)
	}
}
