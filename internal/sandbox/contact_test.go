package sandbox_test

import (
	"testing"
)

func TestContactCommands(t *testing.T) {
	w := start(t)
	c, other := w.login(x), w.login(y)
	id, code := el("c:id", "holder"), el("c:authInfo", el("c:pw", "c-secret"))
	postal := func(form string) string {
		return el("c:chg", el(`c:postalInfo type="`+form+`"`, el("c:name", "Hostmaster"), el("c:addr", el("c:city", "Zürich"), el("c:cc", "CH"))))
	}
	c.want(1000, createContact("holder"))
	c.want(1000, cmd("c:check", id), `avail="0"`)
	c.want(2005, cmd("c:update", id, postal("int")))
	c.want(1000, cmd("c:update", id, postal("loc")))
	c.want(1000, cmd("c:info", id), "Zurich", "Zürich", `x="12"`, `<contact:disclose flag="0"><contact:addr type="int"/><contact:voice/>`)
	other.want(2201, cmd("c:info", id))
	other.want(1000, cmd("c:info", id, code), "!c-secret")

	c.want(1000, createDomain("a.example", el("d:registrant", "holder")))
	c.want(2305, cmd("c:delete", id))
	c.want(1000, cmd("d:delete", name("a.example")))
	other.want(1001, cmd("c:transfer request", id, code))
	c.next("contact:trnData")
	c.want(1000, cmd("c:transfer approve", id))
	other.want(1000, cmd("c:delete", id))
	equal(t, len(w.Contacts()), 0)
}
