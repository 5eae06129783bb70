package cli

import (
	"cmp"
	"context"
	"errors"

	"github.com/spf13/cobra"

	"github.com/eppflow/eppflow/internal/activityapi"
	"github.com/eppflow/eppflow/internal/lifecycle/action"
	"github.com/eppflow/eppflow/internal/ops"
	"github.com/eppflow/eppflow/internal/registrar"
)

func changeCommands(a *app, objectType registrar.ObjectType) []*cobra.Command {
	create := newChangeForm(a, objectType, registrar.ActionCreate, "create", "Create a %s at its registry")
	update := newChangeForm(a, objectType, registrar.ActionUpdate, "update", "Change a %s at its registry")
	remove := newChangeForm(a, objectType, registrar.ActionDelete, "delete", "Delete a %s at its registry")
	remove.example(sampleName(objectType) + " --wait")
	commands := []*cobra.Command{create.cmd, update.cmd, remove.cmd}
	switch objectType {
	case registrar.Domain:
		domainChangeFlags(create, update)
		commands = append(commands, restoreCommand(a))
	case registrar.Host:
		hostChangeFlags(create, update)
	case registrar.Contact:
		contactChangeFlags(create, update)
	case registrar.Network:
		networkChangeFlags(create, update)
	}
	return commands
}

func domainChangeFlags(create, update *changeForm) {
	create.example("shop.example --years 2 --registrant sh8013 --contact admin:sh8013 --ns ns1.example.net,ns2.example.net --wait")
	create.add("years", "years", "register for `N` years (default 1)", changeNumber(&create.spec.Years))
	create.feeFlags()
	update.example("shop.example --ns ns1.example.org,ns2.example.org",
		"shop.example --add-status clientTransferProhibited --add-ds \"$(cat shop.ds)\" --wait")
	update.add("ns", "name_servers", "replace all name servers with these `HOSTS`", changeList(&update.spec.NameServers, changeText))
	update.statusFlags()
	update.cmd.Flags().BoolVar(&update.spec.RemoveDNSSEC, "remove-dnssec", false, "remove all DS records and keys, before any are added")
	update.flagOf["remove_dnssec"] = "remove-dnssec"
	for _, f := range []*changeForm{create, update} {
		f.add("registrant", "registrant", "the registrant's contact `ID`", changeOptional(&f.spec.Registrant))
		f.set("ns", "name_servers", "name servers, as `HOSTS`", func(v *registrar.ActionValues) changeParser { return changeList(&v.NameServers, changeText) })
		f.add("glue", "glue", "a name server's addresses, as `HOST=IP,IP`, for a registry with host_attributes", f.parseGlue)
		f.contactFlags("admin, tech or billing")
		f.set("ds", "ds", "a DS record, as `'TAG ALG TYPE DIGEST'` or a line of a zone file", func(v *registrar.ActionValues) changeParser { return changeItem(&v.DS, parseChangeDS) })
		f.set("dnskey", "dnskeys", "a key, as `'FLAGS 3 ALG KEY'` or a line of a zone file", func(v *registrar.ActionValues) changeParser { return changeItem(&v.Keys, parseChangeKey) })
		f.authInfoFlags()
	}
}

func hostChangeFlags(create, update *changeForm) {
	create.example("ns1.shop.example --address 192.0.2.53,2001:db8::53")
	update.example("ns1.shop.example --add-address 192.0.2.54 --remove-address 192.0.2.53", "ns1.shop.example --rename ns3.shop.example")
	update.add("rename", "new_name", "the host's new `NAME`", changeRequired(&update.spec.NewName))
	update.statusFlags()
	for _, f := range []*changeForm{create, update} {
		f.set("address", "addresses", "IPv4 or IPv6 `ADDRESSES`", func(v *registrar.ActionValues) changeParser { return changeList(&v.Addresses, parseChangeAddress) })
	}
}

func contactChangeFlags(create, update *changeForm) {
	create.example(`sh8013 --name "Ada Shaw" --street "1 Mill Lane" --city Leeds --country GB --email ada@shop.example`)
	update.example(`sh8013 --voice +44.1134960000 --fax ""`)
	update.cmd.Long = update.cmd.Short + ".\n\nA field that you do not name keeps the value that the registry has.\nAn empty value removes an optional field."
	update.statusFlags()
	for _, f := range []*changeForm{create, update} {
		f.cmd.Use = f.cmd.Name() + " ID"
		postal := &f.spec.Postal
		f.add("name", "postal.name", "the person's or role's `NAME`", changeOptional(&postal.Name))
		f.add("organization", "postal.organization", "the organization's `NAME`", changeOptional(&postal.Organization))
		f.add("street", "postal.street", "a `LINE` of the street address; up to three", f.parseStreet)
		f.add("city", "postal.city", "the `CITY`", changeOptional(&postal.City))
		f.add("province", "postal.province", "the state or `PROVINCE`", changeOptional(&postal.Province))
		f.add("postal-code", "postal.postal_code", "the postal `CODE`", changeOptional(&postal.PostalCode))
		f.add("country", "postal.country", "the country's two-letter `CODE`", changeOptional(&postal.Country))
		f.add("form", "postal.form", "the postal `FORM`: int, which is ASCII, or loc (default: the one that fits)", changeRequired(&postal.Form))
		f.add("voice", "voice", "the telephone `NUMBER`, as +1.7035555555 or +1.7035555555x12", changeOptional(&f.spec.Voice))
		f.add("fax", "fax", "the fax `NUMBER`", changeOptional(&f.spec.Fax))
		f.add("email", "email", "the email `ADDRESS`", changeRequired(&f.spec.Email))
		f.add("disclose", "disclose", "`FIELDS` to publish, of name, org, addr, voice, fax and email", changeList(&f.spec.Disclose, changeText))
		f.add("withhold", "withhold", "`FIELDS` not to publish", changeList(&f.spec.Withhold, changeText))
		f.authInfoFlags()
	}
}

func networkChangeFlags(create, update *changeForm) {
	create.cmd.Use = "create RANGE"
	create.example("192.0.2.0/24 --organization ORG-1 --contact admin:sh8013 --reverse-dns 192.0.2.0/24=ns1.example.net,ns2.example.net")
	create.add("asn", "asn", "the autonomous system's `NUMBER`", changeNumber(&create.spec.ASN))
	update.example("192.0.2.0/24 --add-contact abuse:sh8014 --remove-reverse-dns 192.0.2.0/24=ns2.example.net")
	for _, f := range []*changeForm{create, update} {
		f.add("organization", "organization", "the organization's `ID`", changeRequired(&f.spec.Organization))
		f.add("allocation-type", "allocation_type", "the `TYPE`: allocation, assignment or reservation", changeRequired(&f.spec.AllocationType))
		f.contactFlags("admin, tech or abuse")
		f.set("reverse-dns", "reverse_dns", "a delegation, as `RANGE=HOST,HOST`", func(v *registrar.ActionValues) changeParser {
			return changeItem(&v.ReverseDNS, parseChangeReverseDNS)
		})
	}
}

func restoreCommand(a *app) *cobra.Command {
	f := newChangeForm(a, registrar.Domain, registrar.ActionRestoreRequest, "restore", "Restore a deleted %s from redemption")
	f.cmd.Long = f.cmd.Short + `.

Request the restore, which costs a fee. Most registries then need a report: run
the command again with --report and --reason. The report's times and data come
from the domain's history. If the history lacks one, you must give its flag.

Unless you give --statement, the report declares for you that you are not
restoring the name to use or sell it, and that the report is true as far as you
know.`
	f.example("shop.example --wait", `shop.example --report --reason "Deleted by mistake" --wait`)
	f.feeFlags()
	isReport := f.cmd.Flags().Bool("report", false, "send the report, not the request")
	f.cmd.PreRun = func(*cobra.Command, []string) {
		if *isReport {
			f.request.Kind = registrar.ActionRestoreReport
		}
	}
	report := &f.spec.Report
	f.add("reason", "report.reason", "the reason for the restore, as `TEXT`", changeRequired(&report.Reason))
	f.add("data-before", "report.data_before", "the registration data before the deletion, as `TEXT`", changeRequired(&report.DataBefore))
	f.add("data-after", "report.data_after", "the registration data now, as `TEXT`", changeRequired(&report.DataAfter))
	f.add("deleted-at", "report.deleted_at", "the `TIME` of the deletion, in RFC 3339", changeTime(&report.DeletedAt))
	f.add("restored-at", "report.restored_at", "the `TIME` of the restore request, in RFC 3339", changeTime(&report.RestoredAt))
	f.add("statement", "report.statements", "a declaration, as `TEXT`; up to two (default: the two that RFC 3915 asks for)", changeItem(&report.Statements, changeText))
	f.add("other", "report.other", "anything that supports the report, as `TEXT`", changeRequired(&report.Other))
	return f.cmd
}

// submit sends the form's request, and reports its action.
func (f *changeForm) submit(ctx context.Context, operator *ops.Operator, args []string) error {
	a := f.app
	if err := f.readAuthInfo(); err != nil {
		return err
	}
	f.request.Target, f.request.Actor = a.target(f.request.Type, args[0]), a.actor()
	recorded, err := operator.Change(ctx, f.request)
	if invalid, ok := errors.AsType[*action.FieldError](err); ok {
		return f.blame(invalid, args[0])
	} else if err != nil {
		return err
	}
	if f.wait {
		if recorded, err = awaitAction(ctx, a, operator, recorded); err != nil {
			return err
		}
	}
	return cmp.Or(report(a, recorded, describeAction), recorded.Failure())
}

func awaitAction(ctx context.Context, a *app, operator *ops.Operator, action ops.Action) (ops.Action, error) {
	if !action.State.Open() {
		return action, nil
	}
	_, waitErr := await[activityapi.ActionStatus](ctx, a, operator, ops.Run{WorkflowID: action.WorkflowID, URL: action.URL})
	// The row has the registry's own words, which must stay out of a workflow's history.
	action, err := operator.Action(ctx, action.ID)
	if err != nil || action.State.Open() {
		return action, cmp.Or(waitErr, err)
	}
	return action, nil
}

// blame names the flag that an invalid field came from.
func (f *changeForm) blame(invalid *action.FieldError, name string) error {
	switch flag, known := f.flagOf[invalid.Field]; {
	case known:
		return usagef("--%s: %s", flag, invalid.Problem)
	case invalid.Field == "name":
		return usagef("%s %q: %s", f.request.Type, name, invalid.Problem)
	case invalid.Field == "report":
		return usagef("the parts of a restore report need --report")
	}
	return usageError{invalid}
}
