package registrar

import (
	"testing"
)

func TestSuggestedCommandQuotesARegistrysText(t *testing.T) {
	for reference, want := range map[string]string{"1:26-cv-0042": "1:26-cv-0042", "a'; echo $HOME": `'a'\''; echo $HOME'`, "--all": "-- '--all'"} {
		if got := (Case{Registry: "example", Reference: reference}).Command("ack"); got != "eppflow case ack --registry example "+want {
			t.Errorf("got %s", got)
		}
	}
}
