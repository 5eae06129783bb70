package sandbox

import (
	"bufio"
	"cmp"
	"encoding/json"
	"errors"
	"fmt"
	"io"
	"io/fs"
	"maps"
	"os"
	"path/filepath"
	"slices"
)

// journal is the state file: one JSON line for each step, written before the step is answered. A
// killed process loses at most a line that nobody was told about. It is compacted at every start.
// A nil journal saves nothing.
type journal struct {
	file    *os.File
	pending []entry
	err     error
}

type journalLine struct {
	Counters counters
	Entries  []entry
}

// entry is one change; at most one field is set.
type entry struct {
	Account     *Account     `json:",omitempty"`
	Queued      *message     `json:",omitempty"`
	Dequeued    int64        `json:",omitempty"`
	Domain      *Domain      `json:",omitempty"`
	Host        *Host        `json:",omitempty"`
	Contact     *Contact     `json:",omitempty"`
	Network     *Network     `json:",omitempty"`
	DNSSet      *DNSSet      `json:",omitempty"`
	ASN         *ASN         `json:",omitempty"`
	Removed     *Ref         `json:",omitempty"`
	Held        *heldCommand `json:",omitempty"`
	Decided     *Ref         `json:",omitempty"`
	Maintenance *Maintenance `json:",omitempty"`
}

func objectEntry(o Object) (e entry) {
	e.Domain, _ = o.(*Domain)
	e.Host, _ = o.(*Host)
	e.Contact, _ = o.(*Contact)
	e.Network, _ = o.(*Network)
	e.DNSSet, _ = o.(*DNSSet)
	e.ASN, _ = o.(*ASN)
	return e
}

func (e *entry) object() Object {
	switch {
	case e.Domain != nil:
		return e.Domain
	case e.Host != nil:
		return e.Host
	case e.Contact != nil:
		return e.Contact
	case e.Network != nil:
		return e.Network
	case e.DNSSet != nil:
		return e.DNSSet
	case e.ASN != nil:
		return e.ASN
	}
	return nil
}

func (j *journal) add(e entry) {
	if j != nil {
		j.pending = append(j.pending, e)
	}
}

func (j *journal) commit(c counters) {
	if j == nil || len(j.pending) == 0 {
		return
	}
	if j.err == nil {
		j.err = json.NewEncoder(j.file).Encode(journalLine{c, j.pending})
	}
	j.pending = nil
}

func (j *journal) failure() error {
	if j == nil || j.err == nil {
		return nil
	}
	return fmt.Errorf("the sandbox cannot save its state: %w", j.err)
}

func (j *journal) close() error {
	if j == nil {
		return nil
	}
	return errors.Join(j.failure(), j.file.Sync(), j.file.Close())
}

func (r *Registry) openJournal(path string) error {
	if err := r.replay(path); err != nil && !errors.Is(err, fs.ErrNotExist) {
		return fmt.Errorf("state file %s: %w", path, err)
	}
	if err := os.MkdirAll(filepath.Dir(path), 0o700); err != nil {
		return err
	}
	file, err := os.OpenFile(path+".new", os.O_WRONLY|os.O_CREATE|os.O_TRUNC, 0o600)
	if err != nil {
		return err
	}
	r.journal = &journal{file: file}
	r.snapshot(func(e entry) {
		r.journal.add(e)
		if len(r.journal.pending) >= 1000 {
			r.journal.commit(r.counters)
		}
	})
	r.journal.commit(r.counters)
	err = cmp.Or(r.journal.failure(), file.Sync())
	if err == nil {
		err = os.Rename(file.Name(), path)
	}
	if err != nil {
		return errors.Join(err, file.Close())
	}
	return nil
}

func (r *Registry) snapshot(save func(entry)) {
	save(entry{}) // The counters, even if there is nothing else.
	for _, o := range r.objects {
		save(objectEntry(o))
	}
	for _, held := range r.reviews {
		save(entry{Held: held})
	}
	for _, m := range r.maintenance {
		save(entry{Maintenance: &m})
	}
	for _, a := range r.accounts {
		save(entry{Account: &a.Account})
		for e := a.queue.messages.Front(); e != nil; e = e.Next() {
			save(entry{Queued: messageAt(e)})
		}
	}
}

func (r *Registry) replay(path string) error {
	file, err := os.Open(path)
	if err != nil {
		return err
	}
	defer file.Close()

	waiting := map[int64]*message{}
	in := bufio.NewReader(file)
	for number := 1; ; number++ {
		text, err := in.ReadBytes('\n')
		// A last line without its newline was torn. The first cannot be: it arrives by a rename.
		if errors.Is(err, io.EOF) && (number > 1 || len(text) == 0) {
			break
		}
		var line journalLine
		if err = cmp.Or(json.Unmarshal(text, &line), err); err != nil {
			return fmt.Errorf("line %d is damaged (move the file away to start afresh): %w", number, err)
		}
		r.counters = line.Counters
		for _, e := range line.Entries {
			r.restore(e, waiting)
		}
	}
	for _, serial := range slices.Sorted(maps.Keys(waiting)) {
		m := waiting[serial]
		if _, err := r.account(m.Account); err != nil {
			return err
		}
		r.push(m)
	}
	return nil
}

func (r *Registry) restore(e entry, waiting map[int64]*message) {
	switch {
	case e.Account != nil:
		r.accounts[e.Account.ID] = &account{Account: *e.Account}
	case e.Queued != nil:
		waiting[e.Queued.Serial] = e.Queued
	case e.Dequeued != 0:
		delete(waiting, e.Dequeued)
	case e.object() != nil:
		r.put(e.object())
	case e.Removed != nil:
		r.remove(*e.Removed)
	case e.Held != nil:
		r.reviews[e.Held.Object] = e.Held
	case e.Decided != nil:
		delete(r.reviews, *e.Decided)
	case e.Maintenance != nil:
		r.maintenance[e.Maintenance.ID] = *e.Maintenance
	}
}
