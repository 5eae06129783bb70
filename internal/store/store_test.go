package store

import (
	"net/url"
	"testing"

	"github.com/eppflow/eppflow/internal/testing/testenv"
)

func TestOurSettingsOverruleTheURL(t *testing.T) {
	t.Parallel()
	address, err := url.Parse(testenv.EmptyDatabase(t))
	if err != nil {
		t.Fatal(err)
	}
	address.RawQuery += "&jit=on&timezone=Asia/Tokyo&idle_in_transaction_session_timeout=0"
	s, err := Open(address.String())
	if err != nil {
		t.Fatal(err)
	}
	defer s.Close()
	for name, want := range map[string]string{"jit": "off", "timezone": "UTC", "idle_in_transaction_session_timeout": "30s"} {
		var got string
		if err := s.get(t.Context(), &got, `SELECT current_setting($1)`, name); err != nil {
			t.Fatal(err)
		}
		testenv.Want(t, name, got, want)
	}
}
