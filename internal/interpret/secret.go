package interpret

import (
	"slices"
	"strings"
)

// hidden stands in for a secret.
const hidden = "********"

// secretStems are the folded names that mean a secret, alone or after a qualifier.
var secretStems = [...]string{
	"authinfo", "authcode", "authkey", "authpw", "authid", "authorizationcode", "authorisationcode",
	"authorizationkey", "authorizationinfo", "authenticationcode", "password", "passwd", "passphrase", "passcode",
	"secret", "token", "transfercode", "transferkey", "eppcode", "eppkey", "apikey", "privatekey", "accesscode",
}

// isSecretName reports whether an element, attribute or JSON key holds a secret.
func isSecretName(name string) bool {
	name = strings.TrimRight(fold(name), "0123456789")
	switch name {
	case "pw", "pwd", "newpw", "oldpw", "pin", "auth", "otp", "udai", "pass":
		return true
	}
	for _, suffix := range [...]string{"value", "hash", "data", "s"} {
		name = strings.TrimSuffix(name, suffix)
	}
	return slices.ContainsFunc(secretStems[:], func(stem string) bool { return strings.HasSuffix(name, stem) })
}

// isHarmlessName reports whether a part of a secret's container is only about the secret.
func isHarmlessName(name string) bool {
	name = fold(name)
	switch name {
	case "name", "domain", "domainname", "id", "roid", "type", "lang", "expires", "expiry":
		return true
	}
	return strings.HasSuffix(name, "date")
}

// secretHints has a part of every secret name and of every alternative in secretLabel.
var secretHints = newWordFinder(
	"auth", "pw", "pass", "secret", "token", "code", "key", "pin", "otp", "udai",
	"senha", "contrase", "digo", "codice", "wachtwoord", "kennwort", "chave", "clave")

// mayNameSecret spares most text the regular expressions.
func mayNameSecret(text string) bool { return secretHints.foundIn(text) }

// isSecretLabel is [isSecretName] for a value, which may also be a domain name.
func isSecretLabel(value string) bool {
	return len(value) < maxName && !strings.Contains(value, ".") && isSecretName(strings.Trim(value, " \t\n:"))
}
