package eppclient

import (
	"errors"
	"fmt"
	"strings"
	"unicode/utf8"

	"golang.org/x/net/idna"
)

// nameProfile is UTS 46 without transitional mapping: ß and ς are letters of
// their own. Hyphens are checked apart, as names such as r3--sn.example exist.
var nameProfile = idna.New(
	idna.MapForLookup(), idna.Transitional(false), idna.BidiRule(),
	idna.CheckHyphens(false), idna.VerifyDNSLength(true),
)

// NormalizeName returns a domain or host name as lower-case A-labels, without
// surrounding white space or a final dot. It fails if name is not a valid one.
func NormalizeName(name string) (string, error) {
	ascii, err := toALabels(strings.TrimSuffix(strings.TrimSpace(name), "."))
	if err != nil {
		return "", fmt.Errorf("%.300q is not a valid domain name: %w", name, err)
	}
	return ascii, nil
}

func toALabels(name string) (string, error) {
	if !utf8.ValidString(name) {
		return "", errors.New("it is not UTF-8")
	}
	ascii, err := nameProfile.ToASCII(name)
	if err != nil {
		return "", err
	}
	// An A-label's prefix and suffix would hide a hyphen at either end.
	readable, err := idna.ToUnicode(ascii)
	if err != nil {
		return "", err
	}
	for label := range strings.SplitSeq(readable, ".") {
		if label == "" || label[0] == '-' || label[len(label)-1] == '-' {
			return "", errors.New("a label is empty, or starts or ends with a hyphen")
		}
	}
	return ascii, nil
}

// CanonicalName is [NormalizeName] for names that a registry wrote, which are
// facts even when invalid: such a name is only trimmed and put in lower case.
func CanonicalName(name string) string {
	if ascii, err := NormalizeName(name); err == nil {
		return ascii
	}
	return strings.ToLower(strings.TrimSuffix(strings.TrimSpace(name), "."))
}
