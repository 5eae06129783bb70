package renewal

import (
	"testing"

	"github.com/eppflow/eppflow/internal/registrar"
)

func TestAmountsAreExact(t *testing.T) {
	sum, err := sumAmounts("0.1", "0.20")
	if sum != "0.30" || err != nil {
		t.Errorf("the sum is %q, %v", sum, err)
	}
	if exceedsCeiling(sum, "0.1", 3) || !exceedsCeiling(registrar.Amount("0.30000001"), "0.1", 3) {
		t.Error("three years at 0.1 must allow 0.30 and no more")
	}
	for _, bad := range []registrar.Amount{"", "-5", "1e9", "1/3", "12,50"} {
		if _, err := sumAmounts(bad); err == nil {
			t.Errorf("%q passed for an amount", bad)
		}
	}
}
