package sandbox

import (
	"cmp"
	"fmt"
	"slices"
	"strings"
	"time"
)

// TransactionID identifies a command and its reply.
type TransactionID struct{ Client, Server string }

// Review is a command that was answered with 1001 and waits for Decide. An object has one at most.
type Review struct {
	Object      Ref
	Account     string
	Kind        Kind
	Transaction TransactionID
	Since       time.Time
}

// heldCommand keeps the frame, so that an approval applies it to the object as it is by then.
type heldCommand struct {
	Review
	Frame  []byte
	Status string // the pending status that it set
}

// holdForReview puts a valid command aside if the policy says so, and reports whether it did.
func (r *Registry) holdForReview(c *command, ref Ref) bool {
	if c.reviewed || !matchesAny(r.policy.Review, c.kind) {
		return false
	}
	verb := c.verb.name.Local
	held := &heldCommand{
		Review: Review{ref, c.client, c.kind, TransactionID{c.clTRID, c.svTRID}, r.now},
		Frame:  c.frame,
		Status: "pending" + strings.ToUpper(verb[:1]) + verb[1:],
	}
	o := r.objects[ref].clone()
	o.common().set(held.Status)
	r.put(o)
	r.reviews[ref] = held
	r.journal.add(entry{Held: held})
	c.reply.code = 1001
	return true
}

// Reviews lists the commands that wait for a decision, oldest first.
func (r *Registry) Reviews() []Review {
	r.lock()
	defer r.unlock()
	var waiting []Review
	for _, held := range r.reviews {
		waiting = append(waiting, held.Review)
	}
	slices.SortFunc(waiting, func(a, b Review) int {
		return cmp.Or(a.Since.Compare(b.Since), strings.Compare(a.Object.Name, b.Object.Name))
	})
	return waiting
}

// Decide approves or denies the command that waits on an object, and queues the panData. An approved
// command that has become impossible is reported as denied, and the error says why.
func (r *Registry) Decide(ref Ref, approve bool) error {
	ref = ref.normal()
	return r.step(func() (err error) {
		held := r.reviews[ref]
		if held == nil {
			return fmt.Errorf("%s has no command under review", ref)
		}
		delete(r.reviews, ref)
		r.journal.add(entry{Decided: &ref})
		o := r.objects[ref].clone()
		o.common().unset(held.Status)
		r.put(o)

		switch creation := Kind("create").Matches(held.Kind); {
		case creation && !approve:
			if d, ok := o.(*Domain); ok {
				r.charge(Charge{Account: held.Account, Object: ref, Operation: OpDelete, Amount: -r.creationPrice(d, held)})
			}
			r.purge(o, Cause{Silent: true})
		case !creation && approve:
			c := r.dialect.parse(held.Frame, r.now)
			c.client, c.svTRID, c.reviewed, c.session = held.Account, held.Transaction.Server, true, &session{}
			err = r.run(c)
			if err != nil {
				approve, err = false, fmt.Errorf("denied instead: %w", err)
			}
		}
		r.reportOutcome(o, held.Transaction, approve)
		return err
	})
}

func (r *Registry) creationPrice(d *Domain, held *heldCommand) Money {
	months, _ := period(r.dialect.parse(held.Frame, r.now).body) // It was valid when it was held.
	return total(r.fees(d.Ref(), OpCreate, months))
}

func (r *Registry) reportOutcome(o Object, id TransactionID, approved bool) {
	if r.policy.SilentReviews {
		return
	}
	if r.policy.ReviewWithoutClTRID {
		id.Client = ""
	}
	text := "Pending action denied."
	if approved {
		text = "Pending action completed successfully."
	}
	m := message{Account: o.common().Sponsor, Text: text, Object: o.Ref(), Data: []fragment{r.outcomeXML(o, id, approved)}}
	if r.dialect.outcome != nil {
		m.Extensions = r.dialect.outcome(r, o)
	}
	r.notify(m)
}

func (r *Registry) outcomeXML(o Object, id TransactionID, approved bool) fragment {
	return r.objectXML(o.Ref().Type, "panData", func(w *writer) {
		if n, ok := o.(*Network); ok {
			w.ipRange(n.Range, "paResult", xmlBool(approved))
		} else {
			w.key(o.Ref(), "paResult", xmlBool(approved))
		}
		ids := writer{policy: w.policy}
		ids.optional("clTRID", id.Client, "xmlns", nsEPP)
		ids.leaf("svTRID", id.Server, "xmlns", nsEPP)
		w.wrap("paTRID", []fragment{{XML: ids.String()}})
		w.date("paDate", r.now)
	})
}
