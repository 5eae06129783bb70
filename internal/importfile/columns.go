package importfile

import (
	"regexp"
	"slices"
	"strings"
	"unicode"

	"golang.org/x/text/unicode/norm"

	"github.com/eppflow/eppflow/internal/registrar"
)

// column is what a column of the file means.
type column int

const (
	nameColumn column = iota
	registryColumn
	expiresColumn
	autoRenewColumn
	rangeColumn
	firstAddressColumn
	lastAddressColumn
	columnCount
)

// synonyms are a column's headings, as [foldHeading] leaves them. A loose one
// counts only where no exact one is present: "Name" beside "Domain" is a person.
type synonyms struct{ exact, loose []string }

type vocabulary map[column]synonyms

func vocabularyOf(objectType registrar.ObjectType) vocabulary {
	of := func(exact, loose string) synonyms { return synonyms{strings.Fields(exact), strings.Fields(loose)} }
	words := vocabulary{registryColumn: of("registry registryname registryaccount", "")}
	if objectType == registrar.Domain || objectType == registrar.Network {
		words[expiresColumn] = of(`expires expire expiry expiration expiresat expireson expirydate expiredate expiresdate
			expirationdate expirytime expirationtime exdate expdate exp dateofexpiry dateofexpiration registryexpirydate
			domainexpirationdate domainexpirydate domainexpiry ablaufdatum dateexpiration datedexpiration vervaldatum
			fechadevencimiento vencimiento scadenza`,
			"renewaldate renewson nextrenewal validuntil validto paiduntil paidtill enddate duedate ablauf")
		words[autoRenewColumn] = of(`autorenew autorenewal autorenews autorenewenabled autorenewstatus autorenewflag isautorenew
			automaticrenewal renewautomatically automatischeverlangerung renouvellementautomatique renovacionautomatica`,
			"renew renewal renewalmode")
	}
	switch objectType {
	case registrar.Domain:
		words[nameColumn] = of("domain domains domainname domainnames domaine nomdedomaine dominio domein domeinnaam domane",
			"name names fqdn zone idn punycode alabel ulabel")
	case registrar.Host:
		words[nameColumn] = of("host hosts hostname hostnames nameserver nameservers", "name names fqdn ns server")
	case registrar.Contact:
		words[nameColumn] = of("contactid contactids contacthandle handle nichandle", "contact contacts id")
	case registrar.Network:
		words[nameColumn] = of("roid networkroid", "handle networkid id")
		words[rangeColumn] = of("range iprange addressrange cidr prefix inetnum inet6num netrange", "network addresses block subnet")
		words[firstAddressColumn] = of("firstaddress startaddress firstip startip", "first start from")
		words[lastAddressColumn] = of("lastaddress endaddress lastip endip", "last end to")
	}
	return words
}

// meaning looks a heading up.
func (v vocabulary) meaning(heading string) (c column, exact, known bool) {
	heading = foldHeading(heading)
	for c, words := range v {
		if exact := slices.Contains(words.exact, heading); exact || slices.Contains(words.loose, heading) {
			return c, exact, true
		}
	}
	return 0, false, false
}

var aside = regexp.MustCompile(`\(.*\)|\[.*\]`)

// foldHeading turns "Expiry Date (UTC)" into "expirydate".
func foldHeading(heading string) string {
	return strings.Map(func(r rune) rune {
		if unicode.IsLetter(r) || unicode.IsDigit(r) {
			return unicode.ToLower(r)
		}
		return -1
	}, norm.NFKD.String(aside.ReplaceAllString(heading, "")))
}
