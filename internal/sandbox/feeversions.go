package sandbox

import (
	"cmp"
	"slices"
	"strings"
)

// FeeVersion is a version of the fee extension, such as "0.11" or "1.0".
type FeeVersion string

// feeVersions has the oldest first.
var feeVersions = []FeeVersion{"0.5", "0.6", "0.7", "0.8", "0.9", "0.11", "0.12", "0.21", "0.23", "1.0"}

const feeDraftPrefix = "urn:ietf:params:xml:ns:fee-"

// Namespace returns the version's URI.
func (v FeeVersion) Namespace() string {
	if v == "1.0" {
		return NSFee
	}
	return feeDraftPrefix + string(v)
}

func isFee(namespace string) bool {
	return namespace == NSFee || strings.HasPrefix(namespace, feeDraftPrefix)
}

// feeElement returns an element of the command's fee extension, in whatever version.
func (c *command) feeElement(local string) *node {
	for _, e := range c.extensions.elements() {
		if e.name.Local == local && isFee(e.name.Space) {
			return e
		}
	}
	return nil
}

// feeNamespace is the version in which to reply: the command's, or else the newest of the login.
func (c *command) feeNamespace(local string) string {
	if e := c.feeElement(local); e != nil {
		return e.name.Space
	}
	if !slices.ContainsFunc(c.session.services, isFee) {
		return ""
	}
	for _, v := range slices.Backward(feeVersions) {
		if c.session.uses(v.Namespace()) {
			return v.Namespace()
		}
	}
	return ""
}

// feeQuestion asks for the price of one command.
type feeQuestion struct {
	op     Operation
	months int
}

func readFeeQuestion(op string, parent *node) (feeQuestion, error) {
	if !slices.Contains([]Operation{OpCreate, OpDelete, OpRenew, OpUpdate, OpTransfer, OpRestore}, Operation(op)) {
		return feeQuestion{}, refuse(2004, "There is no fee for the command %q", op)
	}
	months, err := period(parent)
	return feeQuestion{Operation(op), months}, err
}

func (r *Registry) checkFees(c *command, refs []Ref) error {
	check := c.feeElement("check")
	if check == nil {
		return nil
	}
	if err := r.policy.Prices.checkCurrency(check); err != nil {
		return err
	}
	var err error
	version := FeeVersion(strings.TrimPrefix(check.name.Space, feeDraftPrefix))
	c.extend(r.fragment("fee", check.name.Space, "chkData", func(w *writer) {
		switch version {
		case "0.5", "0.6", "0.7", "0.8":
			err = r.quoteEachName(w, check, "domain", "name")
		case "0.9":
			err = r.quoteEachName(w, check, "object", "objID")
		case "0.11":
			err = r.quoteOneCommand(w, check, refs)
		default:
			err = r.quoteCommands(w, check, refs, version)
		}
	}))
	return err
}

// quoteEachName answers the versions in which each question names its own domain.
func (r *Registry) quoteEachName(w *writer, check *node, element, key string) error {
	questions := check.all(element)
	if len(questions) == 0 || len(questions) != len(check.elements()) {
		return refuse(2001, "In this version a fee check holds only <%s> elements", element)
	}
	for _, n := range questions {
		q, err := readFeeQuestion(n.text("command"), n)
		if err := cmp.Or(need(n, key, "command"), err, r.policy.Prices.checkCurrency(n)); err != nil {
			return err
		}
		ref := DomainRef(n.text(key))
		w.start("cd")
		w.leaf(key, ref.Name)
		w.leaf("currency", r.policy.Prices.currency())
		w.leaf("command", string(q.op))
		w.period(q.months)
		r.writeFees(w, r.fees(ref, q.op, q.months))
		w.leaf("class", r.policy.Prices.class(ref))
		w.end()
	}
	return nil
}

func (r *Registry) quoteOneCommand(w *writer, check *node, refs []Ref) error {
	if len(check.all("command")) != 1 || check.text("command") == "" {
		return refuse(2001, "In this version a fee check holds one <command>, named in its text")
	}
	q, err := readFeeQuestion(check.text("command"), check)
	if err != nil {
		return err
	}
	for _, ref := range refs {
		w.start("cd", "avail", "1")
		r.writeFeeObject(w, ref)
		w.leaf("command", string(q.op))
		w.leaf("currency", r.policy.Prices.currency())
		w.period(q.months)
		r.writeFees(w, r.fees(ref, q.op, q.months))
		w.leaf("class", r.policy.Prices.class(ref))
		w.end()
	}
	return nil
}

// quoteCommands answers version 0.12 and those after it.
func (r *Registry) quoteCommands(w *writer, check *node, refs []Ref, version FeeVersion) error {
	final, prices := check.name.Space == NSFee, &r.policy.Prices
	var questions []feeQuestion
	for _, n := range check.all("command") {
		q, err := readFeeQuestion(n.attr("name"), n)
		if err != nil {
			return err
		}
		questions = append(questions, q)
	}
	if len(questions) == 0 && !final {
		return refuse(2001, "In this version a fee check holds <command> elements")
	}
	w.leaf("currency", prices.currency())
	for _, ref := range refs {
		class, standard := prices.class(ref), ""
		if version == "0.12" {
			w.start("cd")
			r.writeFeeObject(w, ref)
		} else {
			w.start("cd", "avail", "1")
			w.leaf("objID", ref.Name)
		}
		if final {
			w.leaf("class", class)
			class, standard = "", xmlBool(class == "standard")
		}
		for _, q := range questions {
			w.start("command", "name", string(q.op), "standard", standard)
			if q.op != OpRestore {
				w.period(q.months)
			}
			r.writeFees(w, r.fees(ref, q.op, q.months))
			w.optional("class", class)
			w.end()
		}
		w.end()
	}
	return nil
}

func (r *Registry) writeFeeObject(w *writer, ref Ref) {
	w.wrap("object", []fragment{r.objectXML(TypeDomain, "name", func(w *writer) { w.escape(ref.Name) })})
}
