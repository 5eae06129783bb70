package sandbox

import (
	"cmp"
	"strings"
	"time"
	"unicode/utf8"
)

// command is a parsed frame on its way through the registry.
type command struct {
	frame     []byte
	arrived   time.Time
	malformed error

	kind       Kind
	verb       *node // <create>, <poll> and so on
	body       *node // <domain:create> and so on
	extensions *node
	objectType ObjectType
	target     string
	clTRID     string

	session  *session
	client   string
	svTRID   string
	reviewed bool  // it runs for the second time, after the staff's approval
	fees     []fee // its price, once quoted
	reply    reply
}

func (d *dialect) parse(frame []byte, arrived time.Time) *command {
	c := &command{frame: frame, arrived: arrived, kind: KindInvalid, reply: reply{code: 1000}}
	root, err := parseXML(frame)
	if err != nil {
		c.malformed = refuse(2001, "The frame is not well-formed XML")
		return c
	}
	envelope := root.child("command")
	c.verb, c.extensions = envelope.first(), envelope.child("extension")
	id, namespace := envelope.text("clTRID"), cmp.Or(d.envelope, nsEPP)
	body := c.verb.first()
	if own := root.child("extension").first(); own != nil && envelope == nil && d.own != nil {
		// RFC 5730's protocol extension: the whole command is in <extension>.
		c.verb, body, id = own, own.first(), own.text("clTRID")
	}
	var ownKind Kind
	if body != nil {
		ownKind = d.own[body.name]
	}
	switch n := utf8.RuneCountInString(id); {
	case root.name.Space != namespace || root.name.Local != "epp":
		c.malformed = refuse(2001, "The root element is not <epp> in the EPP namespace")
	case root.child("hello") != nil:
		c.kind = KindHello
	case c.verb == nil || c.verb.name.Space != namespace && ownKind == "":
		c.malformed = refuse(2001, "The frame holds no command")
	case n > 0 && n < 3 || n > 64:
		c.malformed = refuse(2001, "A clTRID has 3 to 64 characters")
	case ownKind != "":
		object, _, _ := strings.Cut(string(ownKind), ":")
		c.clTRID, c.kind, c.body, c.objectType = id, ownKind, body, ObjectType(object)
		c.target = cmp.Or(body.text("name"), body.text("domainName"), body.text("caseId"), body.first().text("name"), body.first().text("id"))
	default:
		c.clTRID = id
		c.classify()
	}
	return c
}

func (c *command) classify() {
	verb := c.verb.name.Local
	switch verb {
	case "login", "logout":
		c.kind, c.client = Kind(verb), c.verb.text("clID")
	case "poll":
		c.kind, c.target = Kind("poll:"+c.verb.attr("op")), c.verb.attr("msgID")
	case "check", "info", "create", "update", "delete", "renew", "transfer":
		c.body = c.verb.first()
		if c.body == nil || c.body.name.Local != verb {
			c.malformed = refuse(2001, "<%s> needs an object element of the same name", verb)
			return
		}
		c.objectType = objectTypes[c.body.name.Space]
		c.kind = Kind(string(c.objectType) + ":" + verb)
		if verb == "transfer" {
			c.kind += Kind(":" + c.verb.attr("op"))
		}
		c.target = cmp.Or(c.body.text("name"), c.body.text("id"), c.body.text("roid"), c.body.text("number"))
		if span := c.body.child("ipRange"); c.target == "" && span != nil {
			c.target = span.text("startAddress") + "-" + span.text("endAddress")
		}
	default:
		c.malformed = refuse(2000, "There is no command <%s>", verb)
	}
}

var objectTypes = map[string]ObjectType{
	NSDomain: TypeDomain, NSHost: TypeHost, NSContact: TypeContact, NSNetwork: TypeNetwork, NSMaintenance: "maintenance",
	NSBalance: typeBalance, NSFinance: typeBalance, NSEURidFinance: typeBalance, NSSwitchBalance: typeBalance,
	NSFredDomain: TypeDomain, NSFredContact: TypeContact, NSFredNSSet: TypeNSSet, NSFredKeySet: TypeKeySet,
	NSEEDomain: TypeDomain, eeDomainVersions[1]: TypeDomain, eeDomainVersions[2]: TypeDomain, NSEEContact: TypeContact,
	NSASN: TypeASN,
}

// own returns the element of an extension that is named after the command, such as <x:create>.
func (c *command) own(namespace string) *node { return c.extensions.childIn(namespace, c.kind.verb()) }

// settings returns the element whose children set fields: an update's chg, or else the body.
func (c *command) settings() *node {
	if c.kind.verb() == "update" {
		return c.body.child("chg")
	}
	return c.body
}

// handle takes a command through faults, execution and the ledger.
func (r *Registry) handle(s *session, c *command) outgoing {
	c.session, c.svTRID = s, r.newTransactionID()
	if s.account != nil {
		c.client = s.account.ID
	}
	fault := r.strike(c)
	out := outgoing{due: c.arrived.Add(r.faults.Latency + fault.Delay)}

	switch {
	case fault.Cut == CutBefore:
		c.reply = reply{}
	case fault.Code != 0:
		c.reply = reply{code: fault.Code, reason: fault.Reason}
	case c.kind == KindHello:
		c.reply, out.frame = reply{}, r.greeting()
	default:
		err := r.execute(c)
		r.journal.commit(r.counters)
		if err = cmp.Or(err, r.journal.failure()); err != nil {
			c.reply = replyTo(err)
		}
	}

	if c.reply.code >= 2000 && r.dialect.explain != nil {
		r.dialect.explain(r, c)
	}
	if fault.Cut != "" {
		out.frame = nil
	} else if out.frame == nil {
		out.frame = r.render(c)
	}
	out.last = fault.Cut != "" || c.reply.code == 1500 || c.reply.code >= 2500 || s.errsTooOften(c.reply.code, r.dialect.errorLimit)
	if out.last || fault.Code == 2002 {
		s.logOut()
	}
	if a := r.accounts[c.client]; a != nil {
		a.usage.Commands++
	}
	if r.logCommands {
		r.ledger.Commands = append(r.ledger.Commands, CommandRecord{
			At: c.arrived, Account: c.client, Kind: c.kind, Object: c.target,
			ClTRID: c.clTRID, SvTRID: c.svTRID, Code: c.reply.code, Cut: fault.Cut, Frame: c.frame,
		})
	}
	return out
}

func (r *Registry) execute(c *command) error {
	if a := r.accounts[c.client]; a != nil && !a.admit(c.arrived, r.faults.CommandsPerMinute) {
		return refuse(2400, "More than %d commands in a minute", r.faults.CommandsPerMinute)
	}
	switch {
	case c.malformed != nil:
		return c.malformed
	case c.kind == KindLogin:
		return r.login(c)
	case c.session.account == nil:
		return refuse(2002, "Not logged in")
	case c.kind == KindLogout:
		c.reply.code = 1500
		return nil
	case c.kind == KindPollReq:
		r.pollRequest(c)
		return nil
	case c.kind == KindPollAck:
		return r.pollAck(c)
	case c.body == nil:
		return refuse(2005, "The op of a poll is req or ack")
	}
	if err := r.checkServices(c); err != nil {
		return err
	}
	return r.run(c)
}
