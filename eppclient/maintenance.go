package eppclient

import (
	"cmp"
	"context"
	"errors"
	"time"
)

// Maintenance is a registry's maintenance event (RFC 9167, section 3.3).
type Maintenance struct {
	ID              string
	Name            string
	Types           []string
	PollType        string // in a poll message: create, update, delete, courtesy or end
	Systems         []MaintenanceSystem
	Environment     string // production, ote, staging, dev, or the name of a custom one
	Start, End      time.Time
	Reason          string // planned or emergency
	DetailURL       string
	Descriptions    []MaintenanceDescription
	TLDs            []string // empty means all
	MustReconnect   bool     // clients must do something about their connections
	MustChangeSetup bool     // clients must do something about their implementation
	CreatedAt       time.Time
	UpdatedAt       time.Time
}

// MaintenanceSystem is a system that maintenance affects.
type MaintenanceSystem struct {
	Name   string
	Host   string
	Impact string // none, partial or full
}

// MaintenanceDescription describes maintenance in one language.
type MaintenanceDescription struct {
	Language string
	HTML     bool
	Text     string
}

// MaintenanceResult is the answer to a maintenance info command.
type MaintenanceResult struct {
	Events   []Maintenance
	Response *Response
}

// DecodeMaintenance reads a maintenance <infData>, which holds one event or a
// list of them, by the rules of [DecodeDomain].
func DecodeMaintenance(infData *Element, loc *time.Location) ([]Maintenance, error) {
	d := decoder{location: loc}
	events := each(append(infData.GetAll("item"), infData.Get("list").GetAll("listItem")...), d.maintenance)
	return events, d.err()
}

func (d *decoder) maintenance(e *Element) Maintenance {
	environment, intervention := e.Get("environment"), e.Get("intervention")
	m := Maintenance{
		ID:       e.Get("id").Value(),
		Name:     e.Get("id").Attribute("name"),
		Types:    each(e.GetAll("type"), (*Element).FullText),
		PollType: e.Get("pollType").Value(),
		Systems: each(e.Get("systems").GetAll("system"), func(e *Element) MaintenanceSystem {
			return MaintenanceSystem{e.Get("name").Value(), decodeName(e.Get("host")), e.Get("impact").Value()}
		}),
		Environment: environment.Attribute("type"),
		Start:       d.time(e.Get("start")),
		End:         d.time(e.Get("end")),
		Reason:      e.Get("reason").Value(),
		DetailURL:   e.Get("detail").Value(),
		Descriptions: each(e.GetAll("description"), func(e *Element) MaintenanceDescription {
			return MaintenanceDescription{cmp.Or(e.Attribute("lang"), "en"), e.Attribute("type") == "html", e.FullText()}
		}),
		TLDs:            each(e.Get("tlds").GetAll("tld"), decodeName),
		MustReconnect:   isTrue(intervention.Get("connection").Value()),
		MustChangeSetup: isTrue(intervention.Get("implementation").Value()),
		CreatedAt:       d.time(e.Get("crDate")),
		UpdatedAt:       d.time(e.Get("upDate")),
	}
	if m.Environment == "custom" {
		m.Environment = cmp.Or(environment.Attribute("name"), m.Environment)
	}
	return m
}

// ListMaintenance returns the id and the dates of every maintenance event.
func (s *Session) ListMaintenance(ctx context.Context, options ...Option) (*MaintenanceResult, error) {
	c, info := objectCommand(NamespaceMaintenance, "info", options)
	info.add("list")
	return query(ctx, s, c, "infData", decodeMaintenanceResult)
}

// MaintenanceInfo returns one maintenance event in full.
func (s *Session) MaintenanceInfo(ctx context.Context, id string, options ...Option) (*MaintenanceResult, error) {
	c, info := objectCommand(NamespaceMaintenance, "info", options)
	info.token("id", "id", id, 1, unbounded)
	return query(ctx, s, c, "infData", func(e *Element, r *Response) (*MaintenanceResult, error) {
		if e.Get("item") == nil {
			return nil, errors.New("it has no item")
		}
		return decodeMaintenanceResult(e, r)
	})
}

func decodeMaintenanceResult(e *Element, r *Response) (*MaintenanceResult, error) {
	events, err := DecodeMaintenance(e, r.location)
	return &MaintenanceResult{events, r}, err
}
