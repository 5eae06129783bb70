package sandbox

import (
	"cmp"
	"errors"
	"maps"
	"slices"
	"time"
)

// LowBalance queues a warning that an account's balance is below a threshold.
func (r *Registry) LowBalance(account string, threshold Money) error {
	return r.step(func() error {
		a, err := r.account(account)
		if err != nil {
			return err
		}
		m := message{Text: "Balance low."}
		if r.dialect.lowBalance != nil {
			m = r.dialect.lowBalance(r, a, threshold)
		}
		m.Account = account
		r.notify(m)
		return nil
	})
}

// Maintenance is an RFC 9167 maintenance event.
type Maintenance struct {
	ID          string
	Start, End  time.Time
	Emergency   bool
	Impact      string // none, partial or full (the default)
	Description string
	// PollType is create, update, delete, courtesy or end. By default it is create for a new id and
	// update for a known one.
	PollType string

	Created, Updated time.Time // set by the registry
}

// Announce tells every account about a maintenance event, and offers it through info.
func (r *Registry) Announce(m Maintenance) error {
	if m.ID == "" || m.Start.IsZero() || !m.End.After(m.Start) {
		return errors.New("a maintenance event needs an id, a start and a later end")
	}
	if err := errors.Join(oneOf("Impact", m.Impact, "", "none", "partial", "full"),
		oneOf("PollType", m.PollType, "", "create", "update", "delete", "courtesy", "end")); err != nil {
		return err
	}
	return r.step(func() error {
		if old, known := r.maintenance[m.ID]; known {
			m.PollType, m.Created, m.Updated = cmp.Or(m.PollType, "update"), old.Created, r.now
		} else {
			m.PollType, m.Created, m.Updated = cmp.Or(m.PollType, "create"), r.now, time.Time{}
		}
		r.maintenance[m.ID] = m
		r.journal.add(entry{Maintenance: &m})
		for _, account := range slices.Sorted(maps.Keys(r.accounts)) {
			r.notify(message{Account: account, Text: "Registry Maintenance Notification", Data: []fragment{r.maintenanceXML(m)}})
		}
		return nil
	})
}

func (r *Registry) maintenanceInfo(c *command) error {
	if c.body.child("list") == nil {
		m, known := r.maintenance[c.target]
		if !known || m.PollType == "delete" {
			return refuse(2303, "There is no maintenance event %q", c.target)
		}
		m.PollType = ""
		c.answer(r.maintenanceXML(m))
		return nil
	}
	c.answer(r.fragment("maint", NSMaintenance, "infData", func(w *writer) {
		w.start("list")
		for _, id := range slices.Sorted(maps.Keys(r.maintenance)) {
			if m := r.maintenance[id]; m.PollType != "delete" {
				w.start("listItem")
				w.leaf("id", m.ID)
				w.date("start", m.Start)
				w.date("end", m.End)
				w.date("crDate", m.Created)
				w.date("upDate", m.Updated)
				w.end()
			}
		}
		w.end()
	}))
	return nil
}

func (r *Registry) maintenanceXML(m Maintenance) fragment {
	reason := "planned"
	if m.Emergency {
		reason = "emergency"
	}
	return r.fragment("maint", NSMaintenance, "infData", func(w *writer) {
		w.start("item")
		w.leaf("id", m.ID)
		w.optional("pollType", m.PollType)
		w.start("systems")
		w.start("system")
		w.leaf("name", "EPP")
		w.leaf("impact", cmp.Or(m.Impact, "full"))
		w.end()
		w.end()
		w.empty("environment", "type", "production")
		w.date("start", m.Start)
		w.date("end", m.End)
		w.leaf("reason", reason)
		w.optional("description", m.Description)
		w.date("crDate", m.Created)
		w.date("upDate", m.Updated)
		w.end()
	})
}
