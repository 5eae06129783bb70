package ops

import (
	"errors"
	"testing"

	"github.com/eppflow/eppflow/internal/config"
	"github.com/eppflow/eppflow/internal/registrar"
)

func TestTransferTakesOnlyAFeeThatCanBeSent(t *testing.T) {
	for _, c := range []struct {
		fee, currency string
		want          error
	}{
		{"12.50", "USD", nil},
		{"999999999999999.12345678", "", nil},
		{"1000000000000000", "", ErrInvalid},
		{"0.123456789", "", ErrInvalid},
		{"12.50", "DOLLAR", ErrInvalid},
		{"", "USD", ErrInvalid},
	} {
		draft := registrar.Transfer{Object: registrar.Ref{Type: registrar.Domain, Name: "shop.example"}, Fee: c.fee, Currency: c.currency}
		if err := checkTransfer(TransferRequest{AuthInfo: "kn0wn-Code"}, draft, &config.Registry{}); !errors.Is(err, c.want) {
			t.Errorf("a fee of %q in %q: got %v, want %v", c.fee, c.currency, err, c.want)
		}
	}
}
