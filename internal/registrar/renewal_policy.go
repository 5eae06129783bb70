package registrar

import (
	"fmt"
	"regexp"
	"slices"
	"time"
)

// RenewalPolicy is what the rules need of a registry's settings.
type RenewalPolicy struct {
	// ByRegistry means that the registry renews by itself, and is sent no command.
	ByRegistry bool
	// RunsUntilDeleted means that an expiry which has passed puts nothing at risk.
	RunsUntilDeleted bool
	LeadTime         time.Duration
	MaxYears         int
	// Default decides for objects whose AutoRenew is unset, unless it is nil too.
	Default *bool
}

// AutoRenewed reports whether the registry has lately renewed the domain by
// itself, and no command has since (RFC 3915, section 3.1).
func (s Snapshot) AutoRenewed() bool {
	return slices.Contains(s.GracePeriods, "autoRenewPeriod") && !slices.Contains(s.GracePeriods, "renewPeriod")
}

// YearsText spells a period.
func YearsText(years int) string {
	if years == 1 {
		return "1 year"
	}
	return fmt.Sprintf("%d years", years)
}

// Amount is a sum of money as a decimal such as "12.50". It is text, so that it is never rounded.
type Amount string

var (
	decimalAmount = regexp.MustCompile(`^\d{1,15}(\.\d{1,8})?$`)
	currencyCode  = regexp.MustCompile(`^[A-Z]{3}$`)
)

// ValidCurrency reports whether code has the form of a currency's, such as "USD".
func ValidCurrency(code string) bool { return currencyCode.MatchString(code) }

// Valid reports whether a is a plain decimal.
func (a Amount) Valid() bool { return decimalAmount.MatchString(string(a)) }
