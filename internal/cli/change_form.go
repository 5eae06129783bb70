package cli

import (
	"fmt"
	"strings"

	"github.com/spf13/cobra"

	"github.com/eppflow/eppflow/internal/ops"
	"github.com/eppflow/eppflow/internal/registrar"
)

// changeForm is a command whose flags fill in a change request.
type changeForm struct {
	app     *app
	cmd     *cobra.Command
	request ops.ChangeRequest
	spec    *registrar.ActionSpec // the request's
	// flagOf maps a field of the request to its flag, for error messages.
	flagOf map[string]string

	wait                       bool
	authInfoFile               string
	newAuthInfo, unsetAuthInfo bool
}

func newChangeForm(a *app, objectType registrar.ObjectType, kind registrar.ActionKind, verb, short string) *changeForm {
	f := &changeForm{app: a, flagOf: map[string]string{}}
	f.request.Type, f.request.Kind, f.spec = objectType, kind, &f.request.Spec
	f.cmd = &cobra.Command{Use: verb + " NAME", Short: fmt.Sprintf(short, objectType), Args: cobra.ExactArgs(1), RunE: a.operate(f.submit)}
	waitFlag(f.cmd, &f.wait)
	fieldFlag(f.cmd, &f.spec.Fields)
	f.flagOf["fields"] = "field"
	f.add("idempotency-key", "idempotency_key", "repeating the request with this `KEY` returns the first action, and sends nothing", changeRequired(&f.request.IdempotencyKey))
	return f
}

func (f *changeForm) example(arguments ...string) {
	start := fmt.Sprintf("  eppflow %s %s ", f.request.Type, f.cmd.Name())
	f.cmd.Example = start + strings.Join(arguments, "\n"+start)
}

func (f *changeForm) add(flag, field, usage string, parse changeParser) {
	f.cmd.Flags().Func(flag, usage, parse)
	f.flagOf[field] = flag
}

// set adds --NAME to a create, and --add-NAME and --remove-NAME to an update.
func (f *changeForm) set(name, field, usage string, parser func(*registrar.ActionValues) changeParser) {
	if f.request.Kind == registrar.ActionCreate {
		f.add(name, "add."+field, usage+"; may be repeated", parser(&f.spec.Add))
		return
	}
	f.add("add-"+name, "add."+field, "add "+usage, parser(&f.spec.Add))
	f.add("remove-"+name, "remove."+field, "remove "+usage, parser(&f.spec.Remove))
}

func (f *changeForm) statusFlags() {
	f.set("status", "statuses", "`STATUSES`, such as clientUpdateProhibited", func(v *registrar.ActionValues) changeParser {
		return changeList(&v.Statuses, func(text string) (registrar.Status, error) { return registrar.Status(text), nil })
	})
}

func (f *changeForm) contactFlags(roles string) {
	f.set("contact", "contacts", "contacts, as `ROLE:ID` with the role "+roles, func(v *registrar.ActionValues) changeParser {
		return changeList(&v.Contacts, parseChangeContact)
	})
}

func (f *changeForm) feeFlags() {
	f.add("fee", "fee", "pay at most `AMOUNT` in all, such as 40.00: eppflow asks for the price, and agrees to it only up to this. Premium names need it", changeRequired(&f.spec.Fee))
	f.add("currency", "currency", "the fee's currency `CODE` (default: the account's)", changeRequired(&f.spec.Currency))
}

func (f *changeForm) authInfoFlags() {
	f.add("auth-info-file", "auth_info", "read the authInfo from `FILE`, or from standard input for -", changeRequired(&f.authInfoFile))
	if f.request.Kind == registrar.ActionUpdate {
		f.cmd.Flags().BoolVar(&f.newAuthInfo, "new-auth-info", false, "replace the authInfo with a random one, which is not shown")
		f.cmd.Flags().BoolVar(&f.unsetAuthInfo, "unset-auth-info", false, "remove the authInfo (RFC 9154)")
		f.cmd.MarkFlagsMutuallyExclusive("auth-info-file", "new-auth-info", "unset-auth-info")
	}
}

func (f *changeForm) readAuthInfo() (err error) {
	switch {
	case f.newAuthInfo:
		f.spec.AuthInfo = registrar.AuthInfoGenerated
	case f.unsetAuthInfo:
		f.spec.AuthInfo = registrar.AuthInfoUnset
	case f.authInfoFile != "":
		f.request.AuthInfo, err = f.app.readAuthInfo(f.authInfoFile)
	}
	return err
}
