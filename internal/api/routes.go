package api

import (
	"context"
	"net/http"
	"reflect"
	"strings"

	"github.com/eppflow/eppflow/internal/registrar"
)

// route is one operation of openapi.yaml. One without a pattern answers the
// requests that match none.
type route struct {
	pattern string
	// parameters are those that the query may have.
	parameters []string
	// body and reply are the types of the JSON, which the document must match.
	body, reply reflect.Type
	handle      func(*call) error
}

func (r route) writes() bool {
	return r.pattern != "" && !strings.HasPrefix(r.pattern, http.MethodGet)
}

func (s *server) routes() []route {
	const ok, accepted = http.StatusOK, http.StatusAccepted
	routes := []route{
		{pattern: "GET /v1/openapi.yaml", handle: serveDocument},
		read("/v1/status", s.status, "registry"),
		read("/v1/registries", s.registries, "registry"),
		read("/v1/balances", s.balances, "registry"),
		list("/v1/messages", s.messages, "registry", "id", "flagged", "legal"),
		read("/v1/messages/{number}", s.message),

		write("PUT /v1/domains/{name}/auto-renew", ok, s.setAutoRenew(registrar.Domain), "registry"),
		write("PUT /v1/networks/{name}/auto-renew", ok, s.setAutoRenew(registrar.Network), "registry"),
		read("/v1/domains/{name}/claims", s.claim, "registry"),
		write("POST /v1/domains/{name}/release", accepted, s.release, "registry"),

		write("POST /v1/actions", accepted, s.requestAction),
		list("/v1/actions", s.actions, "registry", "type", "name", "state", "open"),
		read("/v1/actions/{id}", byID(s.ops.Action)),
		write("POST /v1/actions/{id}/abandon", ok, s.abandonAction),

		write("POST /v1/renewals", accepted, s.renew),
		list("/v1/renewals", s.renewals, "registry", "name", "state", "open"),
		read("/v1/renewals/{id}", byID(s.ops.Renewal)),
		write("POST /v1/renewals/{id}/cancel", ok, s.cancelRenewal),

		write("POST /v1/transfers", accepted, s.requestTransfer),
		write("POST /v1/pushes", accepted, s.pushTransfer),
		list("/v1/transfers", s.transfers, "registry", "type", "name", "direction", "open"),
		read("/v1/transfers/{id}", byID(s.ops.Transfer)),
		write("POST /v1/transfers/{id}/approve", accepted, s.decideTransfer(registrar.Approve)),
		write("POST /v1/transfers/{id}/accept", accepted, s.decideTransfer(registrar.Accept)),
		write("POST /v1/transfers/{id}/reject", accepted, s.rejectTransfer),
		write("POST /v1/transfers/{id}/cancel", accepted, s.decideTransfer(registrar.Cancel)),

		write("POST /v1/sync", accepted, s.sync),
		write("POST /v1/sync/plan", ok, s.planSync),
		list("/v1/sync/wishes", s.wishes, "registry", "type", "name", "state"),
		write("DELETE /v1/sync/wishes/{type}/{name}", ok, s.forgetWish, "registry"),

		write("POST /v1/cases", ok, s.openCase),
		list("/v1/cases", s.cases, "registry", "reference", "name", "open"),
		read("/v1/cases/{id}", byID(s.ops.CaseFile)),
		read("/v1/cases/{id}/export", byID(s.ops.ExportCase)),
		write("POST /v1/cases/{id}/acknowledge", ok, s.acknowledgeCase),
		write("POST /v1/cases/{id}/close", ok, s.closeCase),
	}
	for _, objectType := range registrar.ObjectTypes() {
		collection := Prefix + string(objectType) + "s"
		routes = append(routes,
			list(collection, s.objects(objectType), "registry", "state"),
			read(collection+"/{name}", s.object(objectType), "registry"),
			list(collection+"/{name}/history", s.history(objectType), "registry"),
			write("POST "+collection+"/{name}/forget", ok, s.forgetObject(objectType), "registry"),
		)
	}
	return routes
}

func read[Reply any](path string, answer func(*call) (Reply, error), parameters ...string) route {
	return route{pattern: "GET " + path, parameters: parameters, reply: reflect.TypeFor[Reply](), handle: func(c *call) error {
		reply, err := answer(c)
		if err != nil {
			return err
		}
		return sendJSON(c, http.StatusOK, reply)
	}}
}

// byID answers with the row whose number is in the path.
func byID[ID ~int64, Reply any](get func(context.Context, ID) (Reply, error)) func(*call) (Reply, error) {
	return func(c *call) (Reply, error) { return get(c.ctx, ID(c.id)) }
}

func list[Item any](path string, answer func(*call) (page[Item], error), parameters ...string) route {
	return read(path, func(c *call) (_ page[Item], err error) {
		if c.after, err = parseCursor(c); err != nil {
			return page[Item]{}, err
		}
		return answer(c)
	}, append(parameters, "limit", "cursor")...)
}

func write[Body, Reply any](pattern string, status int, answer func(*call, Body) (Reply, error), parameters ...string) route {
	return route{pattern: pattern, parameters: parameters, body: reflect.TypeFor[Body](), reply: reflect.TypeFor[Reply](), handle: func(c *call) error {
		body, err := readBody[Body](c.request)
		if err != nil {
			return err
		}
		reply, err := answer(c, body)
		if err != nil {
			return err
		}
		return sendJSON(c, status, reply)
	}}
}
