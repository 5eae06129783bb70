package sandbox

import (
	"cmp"
	"fmt"
	"slices"
)

// Mode names the real registry that the sandbox imitates. The zero value is ModeIETF.
//
// A mode follows the registry's public schemas, examples and documents. Where they say nothing, it
// behaves as ModeIETF does.
type Mode string

// The modes.
const (
	ModeIETF            Mode = "ietf"
	ModeVerisign        Mode = "verisign"
	ModeIdentityDigital Mode = "identitydigital"
	ModeGoDaddy         Mode = "godaddy"
	ModeCentralNic      Mode = "centralnic"
	ModeNomulus         Mode = "nomulus"
	ModeNominet         Mode = "nominet"
	ModeEURid           Mode = "eurid"
	ModeFRED            Mode = "fred"
	ModeEE              Mode = "ee"
	ModeRegistroBR      Mode = "registrobr"
	ModeSIDN            Mode = "sidn"
	ModeAFNIC           Mode = "afnic"
	ModeIIS             Mode = "iis"
	ModeDK              Mode = "dk"
	ModeSWITCH          Mode = "switch"
	ModeNicIT           Mode = "nicit"
)

var dialects = []*dialect{
	&ietf, &verisign, &identityDigital, &goDaddy, &centralNic, &nomulus, &nominet,
	&eurid, &fred, &ee, &registroBR, &sidn, &afnic, &iis, &dk, &switchCH, &nicIT,
}

// Modes lists every mode.
func Modes() []Mode {
	var modes []Mode
	for _, d := range dialects {
		modes = append(modes, d.mode)
	}
	return modes
}

// Mode returns the mode in which the registry was started.
func (r *Registry) Mode() Mode { return r.dialect.mode }

func (r *Registry) requireMode(m Mode) error {
	if r.Mode() != m {
		return fmt.Errorf("this needs the mode %s, and the registry is in %s", m, r.Mode())
	}
	return nil
}

func (m Mode) dialect() (*dialect, error) {
	modes := Modes()
	i := slices.Index(modes, cmp.Or(m, ModeIETF))
	if i < 0 {
		return nil, oneOf("Mode", m, modes...)
	}
	return dialects[i], nil
}

var ietf = dialect{
	mode:       ModeIETF,
	objects:    []string{NSDomain, NSHost, NSContact, NSNetwork, NSMaintenance},
	extensions: []string{NSChangePoll, NSGrace, NSSecDNS, NSFee, NSLoginSecurity, NSSecureAuthInfo, NSUnhandled},
	lowBalance: lowBalancePoll,
}
