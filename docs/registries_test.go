package docs

import (
	"slices"
	"strings"
	"testing"

	"github.com/eppflow/eppflow/internal/profile"
	"github.com/eppflow/eppflow/internal/profile/catalog"
)

// registryTable returns the cells of the table in registries.md, by profile and then by job.
func registryTable(t *testing.T) map[profile.Name]map[string]string {
	t.Helper()
	page := files(t, ".md")["../docs/registries.md"]
	jobs := strings.Split(captures(t, `(?m)^\| Profile \| Registry \| (.*) \|$`, page)[0], " | ")
	table := map[profile.Name]map[string]string{}
	for _, row := range captures(t, "(?m)^\\| (`\\w+` \\| .*) \\|$", page) {
		cells := strings.Split(row, " | ")
		name := profile.Name(strings.Trim(cells[0], "`"))
		if catalog.Find(name) == nil || table[name] != nil || len(cells) != 2+len(jobs) {
			t.Fatalf("this row is repeated, names no profile, or lacks a cell for each job: %s", row)
		}
		table[name] = map[string]string{}
		for i, job := range jobs {
			table[name][job] = cells[2+i]
		}
	}
	return table
}

func TestTableOfRegistriesAgreesWithTheProfiles(t *testing.T) {
	table := registryTable(t)
	for _, p := range catalog.Profiles {
		if table[p.Name] == nil {
			t.Errorf("registries.md has no row for %s", p.Name)
		}
		setup := &profile.Setup{Profile: p}
		lacks := func(job profile.Job) bool { return setup.Lacks(job) != nil }
		lacking := map[string]bool{
			"Renew":          lacks(profile.Renewals),
			"Transfer in":    lacks(profile.TransferRequests) && lacks(profile.TransferOffers),
			"Registrar lock": lacks(profile.ClientStatuses),
		}
		for job, cell := range table[p.Name] {
			switch {
			case !slices.Contains([]string{"schema-checked", "sample-checked", "unconfirmed", "none"}, cell):
				t.Errorf("%s, %s: the page does not define %q", p.Name, job, cell)
			case job == "Balance" && lacks(profile.BalanceQueries): // a greeting may still offer one
			case (cell == "none") != lacking[job]:
				t.Errorf("%s, %s: the table says %s, but whether the profile lacks the job is %t", p.Name, job, cell, lacking[job])
			}
		}
	}
}
