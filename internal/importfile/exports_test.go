package importfile

import (
	"os"
	"path/filepath"
	"slices"
	"strings"
	"testing"

	"github.com/eppflow/eppflow/internal/registrar"
	"github.com/eppflow/eppflow/internal/testing/testenv"
)

func TestRealSystemsExports(t *testing.T) {
	const keep, drop = "keep.example@main 2027-03-25T00:00:00Z", "drop.example@main 2027-11-04T00:00:00Z"
	for name, want := range map[string][]string{
		"namecheap.csv":        {keep + " true", drop + " false"},
		"dynadot.csv":          {"keep.example@main 2027-03-25T09:15:00-08:00 true", "drop.example@main 2027-11-04T06:40:00-08:00 false"},
		"whmcs.csv":            {keep + " true", drop + " false"},
		"whmcs-zero-dates.tsv": {keep + " true", drop + " false", "unknown.example@main true"},
		"nominet.txt":          {keep, drop},
	} {
		content, err := os.ReadFile(filepath.Join(testenv.Shared(t, "exports"), name))
		if err != nil {
			t.Fatal(err)
		}
		expectEntries(t, string(content), Options{}, want...)
	}
}

func mapped(t *testing.T, flags ...string) Options {
	t.Helper()
	columns, err := ParseMappings(flags, registrar.Domain)
	if err != nil {
		t.Fatal(err)
	}
	return Options{Columns: columns}
}

func choices(heading, first, second string) string {
	return "domain," + heading + "\na.example," + first + "\nb.example," + second + "\n"
}

func TestWaysToStateTheChoice(t *testing.T) {
	for _, content := range []string{
		choices("Domain Auto-Renew", "Enabled", "Disabled"), choices("RenewalMode", "AUTORENEW", "AUTOEXPIRE"),
		choices("Renewal status", "Auto-renew", "Don't renew"), choices("autorenew", "-1", "0"), choices("Auto renew (1=yes)", "Sí", "Não"),
		choices("Do Not Renew", "no", "yes"), choices("disable_auto_renew", "FALSE", "TRUE"), choices("Do not renew", "renew", "do not renew"),
		choices("auto_renew,Renewal Price,last_renewed,Renew period,Next renewal date,Auto-renew date", "y", "n"),
	} {
		expectEntries(t, content, Options{}, "a.example@main true", "b.example@main false")
	}
	expectEntries(t, choices("donotrenew", "", "default"), Options{}, "a.example@main", "b.example@main")
}

func TestAChoiceIsNeverDroppedQuietly(t *testing.T) {
	for _, heading := range []string{
		"Stop renewing", "Renew next year?", "Customer wants renewal", "Verlängern", "cancel_at_period_end", "Auto renew (0 = yes)", "Keep",
	} {
		content := choices(heading, "0", "1")
		expectError(t, content, Options{}, `--column "`+heading+`=do_not_renew"`)
		expectEntries(t, content, mapped(t, heading+"=do_not_renew"), "a.example@main true", "b.example@main false")
		expectEntries(t, content, mapped(t, heading+"=auto_renew"), "a.example@main false", "b.example@main true")
		expectEntries(t, content, mapped(t, heading+"=ignore"), "a.example@main", "b.example@main")
	}
	expectError(t, choices("Mode", "", "Do not renew"), Options{}, `line 3: the column "Mode" may say whether to renew`)
	expectError(t, choices("auto_renew,renew", "y,n", "y,n"), Options{}, `the column "renew" may say`)
	expectError(t, choices("auto_renew,donotrenew", "y,y", "y,y"), Options{}, `--column "donotrenew=ignore"`)
	expectError(t, choices("Renewal status", "auto", "once"), Options{}, `line 3: auto_renew is "once"`)
	expectError(t, choices("renew", "y", "yes?"), Options{}, `line 3: auto_renew is "yes?"`)
}

func TestColumnsMappedByHand(t *testing.T) {
	const want = "a.example@main 2027-06-30T00:00:00Z"
	expectEntries(t, "Our list\nSite;Ends;Expires\na.example;2027-06-30;soon\n", mapped(t, "site=domain", "Ends=expires"), want)
	expectEntries(t, "domain,expires,expires\na.example,soon,2027-06-30\n", mapped(t, "2=ignore"), want)
	expectEntries(t, "7,a.example,2027-06-30\n8,b.example\n", mapped(t, "2=domain", "3=expires"), want, "b.example@main")
	expectEntries(t, "Our list\nNo,Site,Ends\n7,a.example,2027-06-30\n", mapped(t, "2=domain", "3=expires"), want)
	expectError(t, "7,a example,2027-06-30\n8,b.example,2027-06-30\n", mapped(t, "2=domain", "3=expires"), "line 1:")
	expectError(t, "domain,expires,expires\n", Options{}, `--column "3=ignore"`)
	expectError(t, "domain,ends\na.example,\n", mapped(t, "end=expires"), `--column names "end", but the columns are ["domain" "ends"]`)
	expectError(t, "site;ends\na.example;\n", mapped(t, "sight=domain"), `the columns are ["site" "ends"]`)
	for want, flags := range map[string][]string{
		"write HEADING=MEANING": {"expires"}, "sld, tld or ignore": {"a=range"}, "twice": {"a=expires", "A=ignore"}, "the same meaning": {"a=tld", "b=tld"},
	} {
		if _, err := ParseMappings(flags, registrar.Domain); err == nil || !strings.Contains(err.Error(), want) {
			t.Errorf("%q gave %v, want %q", flags, err, want)
		}
	}
}

func TestNameInTwoColumns(t *testing.T) {
	for _, content := range []string{
		"SLD,TLD\na,co.example\ntotal,test\n", "Name;Extension\na;.co.example\ntotal;.TEST\n", "Name,TLD,SLD\nAnn,example,a.co\nBo,test,total\n",
		"Domain,TLD\na.co.example,co.example\ntotal.test,\n", "Domain,SLD,TLD\na.co.example,x,example\ntotal.test,y,test\n",
	} {
		expectEntries(t, content, Options{}, "a.co.example@main", "total.test@east")
	}
	const unclear = "Domain,TLD\na.test,example\n"
	expectError(t, unclear, Options{}, `--column "Domain=sld"`)
	expectEntries(t, unclear, mapped(t, "Domain=sld"), "a.test.example@main")
	expectEntries(t, unclear, mapped(t, "TLD=ignore"), "a.test@east")
}

func TestTextBelowTheTable(t *testing.T) {
	const table = "domain,expires,owner\na.example\n"
	for _, text := range []string{
		"Number of domains: 1.", "Generated by panel.example on 1 May", "Prices are without tax, and may change", "*** End ***", "Page\u00a01",
	} {
		entries, notes, err := read(table+"\n"+text+"\n", Options{})
		noted := slices.ContainsFunc(notes, func(note string) bool { return strings.HasPrefix(note, "skipped line 4") })
		if err != nil || len(entries) != 1 || !noted {
			t.Errorf("%q gave %q, notes %q, error %v", text, entries, notes, err)
		}
		expectError(t, table+text+"\nb.example\n", Options{}, "line 3:")
	}
	for _, data := range []string{
		"b example", "b", "b..example", "my new shop,2027-06-30", ",2027-06-30,Ann Marie Lee", "please add b.example too", "b.example and more",
		"report card example,2027-06-30,Ann", "total b.example",
	} {
		expectError(t, table+data+"\n", Options{}, "line 3:")
	}
	expectEntries(t, "No,Domain\n#1,a.example\n#2,b.example\n", Options{}, "a.example@main", "b.example@main")
}
