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
	// doNotRenewColumn is the opposite of autoRenewColumn.
	doNotRenewColumn
	// labelColumn and tldColumn hold a name in two parts.
	labelColumn
	tldColumn
	rangeColumn
	firstAddressColumn
	lastAddressColumn
	columnCount
	ignoredColumn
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
			expirationdatetime expirydatetime ablaufdatum dateexpiration datedexpiration vervaldatum
			fechadevencimiento vencimiento scadenza`,
			"renewaldate renewson nextrenewal validuntil validto paiduntil paidtill enddate duedate ablauf expirationdatetimestamp expirytimestamp expirationtimestamp")
		words[autoRenewColumn] = of(`autorenew autorenewal autorenews autorenewenabled autorenewstatus autorenewflag isautorenew
			automaticrenewal renewautomatically automatischeverlangerung renouvellementautomatique renovacionautomatica
			autorenewalstatus autorenewalenabled autorenewon autorenewsetting autorenewmode renewauto willrenew
			automatischverlengen rinnovoautomatico renovacaoautomatica`,
			"renew renewal renewalmode renewmode renewalstatus renewstatus renewoption renewaloption renewalsetting renewalpolicy renewaltype")
		words[doNotRenewColumn] = of(`donotrenew dontrenew norenew norenewal nonrenew nonrenewal notrenew neverrenew donotautorenew noautorenew
			disableautorenew disableautorenewal autorenewdisabled autorenewaldisabled autorenewoff renewaldisabled
			letexpire letlapse autoexpire cancelatexpiry cancelonexpiry nichtverlangern nepasrenouveler norenovar`, "")
	}
	switch objectType {
	case registrar.Domain:
		words[nameColumn] = of("domain domains domainname domainnames domaine nomdedomaine dominio domein domeinnaam domane",
			"name names fqdn zone idn punycode alabel ulabel")
		words[labelColumn] = of("sld secondleveldomain secondlevel domainlabel domainsld", "label")
		words[tldColumn] = of("tld topleveldomain toplevel", "extension ext suffix ending endung")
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

// meaning looks a heading up. "Domain expiry" means what "Expiry" does.
func (v vocabulary) meaning(heading string) (column, claim) {
	if reversingAside.MatchString(heading) {
		return 0, unclaimed
	}
	heading = foldHeading(heading)
	rest, prefixed := strings.CutPrefix(heading, "domain")
	for c := range columnCount {
		has := func(words []string) bool {
			return slices.Contains(words, heading) || prefixed && c != nameColumn && slices.Contains(words, rest)
		}
		if has(v[c].exact) {
			return c, exactClaim
		} else if has(v[c].loose) {
			return c, looseClaim
		}
	}
	return 0, unclaimed
}

var aside = regexp.MustCompile(`\(.*\)|\[.*\]`)

// foldHeading turns "Expiry Date (UTC)" into "expirydate".
func foldHeading(heading string) string { return foldWord(aside.ReplaceAllString(heading, "")) }

// foldWord keeps only letters and digits, in lower case and without accents.
func foldWord(text string) string {
	return strings.Map(func(r rune) rune {
		if unicode.IsLetter(r) || unicode.IsDigit(r) {
			return unicode.ToLower(r)
		}
		return -1
	}, norm.NFKD.String(text))
}
