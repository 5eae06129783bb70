package api_test

import (
	"net/http"
	"regexp"
	"strings"
	"testing"

	"github.com/jmoiron/sqlx"

	"github.com/eppflow/eppflow/internal/api"
	"github.com/eppflow/eppflow/internal/api/apitest"
	"github.com/eppflow/eppflow/internal/ops"
	"github.com/eppflow/eppflow/internal/registrar"
)

var wildcard = regexp.MustCompile(`\{\w+\}`)

func TestEveryRouteNeedsATokenAndEveryChangeOneThatMayWrite(t *testing.T) {
	t.Parallel()
	open, closed := newSite(t, bothTokens), newSite(t, "{}")
	for pattern := range api.Routes() {
		line := wildcard.ReplaceAllString(pattern, "1")
		reply := open.With("Authorization").Refused(http.StatusUnauthorized, "needs the header Authorization", line, "")
		want(t, "the challenge", reply.Header.Get("WWW-Authenticate"), `Bearer realm="eppflow"`)
		closed.Refused(http.StatusUnauthorized, "the API is closed", line, "")
		if !strings.HasPrefix(line, "GET ") {
			open.With("Authorization", "Bearer "+reportsToken).Refused(http.StatusForbidden, "api:reports is read-only", line, "")
		}
	}
	for header, cause := range map[string]string{
		"Bearer":                    "not known",
		"Bearer " + shopToken[1:]:   "not known",
		"Bearer " + shopToken + "0": "not known",
		"Basic " + shopToken:        "needs the header",
		shopToken:                   "needs the header",
	} {
		open.With("Authorization", header).Refused(http.StatusUnauthorized, cause, "GET /v1/status", "")
	}
	closed.With("Authorization", "Bearer").Refused(http.StatusUnauthorized, "the API is closed", "GET /v1/status", "")
	open.With("Authorization").Refused(http.StatusUnauthorized, "needs the header", "GET /v1/nothing", "")
	want(t, "a read-only token's read", open.With("Authorization", "bearer "+reportsToken).Do("GET /v1/status", "").Status, http.StatusOK)
}

func TestUnknownRouteMethodOrRowIsAProblem(t *testing.T) {
	t.Parallel()
	s := newSite(t, bothTokens)
	s.Refused(http.StatusNotFound, "no such route", "GET /v1/domain", "")
	s.Refused(http.StatusNotFound, "no such route", "GET /v1/domains/", "")
	want(t, "Allow", s.Refused(http.StatusMethodNotAllowed, "takes only", "DELETE /v1/cases", "").Header.Get("Allow"), "GET, HEAD, POST")
	for _, line := range []string{
		"GET /v1/messages/7", "GET /v1/actions/7", "GET /v1/renewals/7", "GET /v1/transfers/7", "GET /v1/cases/7", "GET /v1/cases/7/export",
		"POST /v1/actions/7/abandon", "POST /v1/renewals/7/cancel", "POST /v1/transfers/7/approve", "POST /v1/cases/7/acknowledge", "POST /v1/cases/7/close",
	} {
		s.Refused(http.StatusNotFound, " 7", line, "")
	}
	s.Refused(http.StatusNotFound, "xn--bcher-kva.example is not in the database", "GET /v1/domains/B%C3%BCcher.example", "")
}

func TestBadPathOrQueryNamesItsCause(t *testing.T) {
	t.Parallel()
	s := newSite(t, bothTokens)
	for path, cause := range map[string]string{
		"/v1/domains/a%00.example":           "NUL",
		"/v1/contacts/%ff/history":           "UTF-8",
		"/v1/messages?id=%00":                "NUL",
		"/v1/cases?reference=%c3":            "UTF-8",
		"/v1/cases?%ff=1":                    "UTF-8",
		"/v1/cases?open=true;limit=1":        "cannot be read",
		"/v1/cases?reference=%20":            "is blank",
		"/v1/cases?opne=true":                `"opne" is not a parameter`,
		"/v1/cases/1?limit=1":                "has none",
		"/v1/cases?open=false":               "can only be true",
		"/v1/cases/x":                        "positive whole number",
		"/v1/cases/99999999999999999999":     "positive whole number",
		"/v1/domains?limit=0":                "from 1 to 1000",
		"/v1/domains?limit=1001":             "from 1 to 1000",
		"/v1/domains?limit=1&limit=2":        "given twice",
		"/v1/domains?registry=":              "is blank",
		"/v1/domains?registry=nowhere":       "nowhere",
		"/v1/domains?state=gone":             "not a state",
		"/v1/domains?cursor=abc":             "not a next_cursor",
		"/v1/actions?type=zone":              "not an object type",
		"/v1/transfers?name=shop.example":    "needs the parameter type",
		"/v1/transfers?direction=sideways":   "not a direction",
		"/v1/sync/wishes":                    "type is required",
		"/v1/sync/wishes?type=domain":        "only hosts and networks",
		"/v1/renewals?state=done&limit=1000": "not a state",
	} {
		s.Refused(http.StatusBadRequest, cause, "GET "+path, "")
	}
}

func TestBadBodyNamesItsCauseAndQuotesNoSecret(t *testing.T) {
	t.Parallel()
	s := newSite(t, bothTokens)
	client := s.With("Idempotency-Key", "order-1")
	const create = `{"type": "domain", "name": "shop.example", "kind": "create", "auth_info": "s3cr3t-Code", `
	for body, cause := range map[string]string{
		``:                                                      "not an object type",
		`null`:                                                  "must be a JSON object",
		`["s3cr3t"]`:                                            "must be a JSON object",
		`{"auth_info": s3cr3t}`:                                 "not JSON: see byte 15",
		`{"auth_info": "s3cr3t"} {}`:                            "not JSON",
		`{"auth_info": "s3cr3t\u0000"}`:                         "auth_info: holds a NUL",
		`{"auth_info": "s3cr3t\ud800"}`:                         "auth_info: holds a NUL, or text that is not valid UTF-8",
		"{\"auth_info\": \"s3cr3t\xff\"}":                       "UTF-8",
		`{"auth_info": ["s3cr3t"]}`:                             "auth_info: must be a string",
		`{"name": 1}`:                                           "name: must be a string",
		create + `"name": "other.example"}`:                     "name: is given twice",
		create + `"Name": "other.example"}`:                     "Name: must be written in lower case",
		create + `"years": 2}`:                                  `unknown field "years"`,
		create + `"actor": "cli:root"}`:                         `unknown field "actor"`,
		create + `"idempotency_key": "k"}`:                      "belongs in the header",
		create + `"spec": null}`:                                "spec: cannot be null",
		create + `"spec": {"years": 1.5}}`:                      "spec.years: must be a whole number",
		create + `"spec": {"years": 100}}`:                      "spec.years: 100 is not from 1 to 99",
		create + `"spec": {"asn": -1}}`:                         "spec.asn: must be a whole number from 0 to 4294967295",
		create + `"spec": {"auth_info": "s3cr3t"}}`:             "spec.auth_info: must be generated or unset",
		create + `"spec": {"glue": {"a\u0000": []}}}`:           "NUL",
		create + `"spec": {"add": {"addresses": ["192.0.2"]}}}`: "192.0.2",
		create + `"spec": ` + strings.Repeat("[", 100) + strings.Repeat("]", 100) + `}`: "nested too deeply",
	} {
		if reply := client.Refused(http.StatusBadRequest, cause, "POST /v1/actions", body); strings.Contains(string(reply.Body), "s3cr3t") {
			t.Errorf("the secret is in %s", reply.Body)
		}
	}
	client.Refused(http.StatusRequestEntityTooLarge, "larger than 1048576 bytes", "POST /v1/actions", strings.Repeat(" ", 1<<20)+"{}")
	client.With("Content-Type", "text/plain").Refused(http.StatusUnsupportedMediaType, "application/json", "POST /v1/actions", "{}")
	client.Refused(http.StatusBadRequest, "years: must be at least 1", "POST /v1/renewals", `{"type": "domain", "name": "shop.example", "years": 0}`)
	client.Refused(http.StatusBadRequest, "true, false or null", "PUT /v1/domains/shop.example/auto-renew", `{}`)
	client.Refused(http.StatusBadRequest, `unknown field "reason"`, "POST /v1/transfers/1/approve", `{"reason": "fraud"}`)
	client.Refused(http.StatusBadRequest, "needs one of these reasons", "POST /v1/transfers/1/reject", `{}`)
	client.Refused(http.StatusBadRequest, "domains: is empty", "POST /v1/cases/1/close", `{"domains": []}`)
	client.Refused(http.StatusBadRequest, "domains: cannot be null", "POST /v1/cases/1/close", `{"domains": null}`)
	client.Refused(http.StatusBadRequest, "or name the registry", "POST /v1/actions", `{"type": "domain", "name": "shop.test", "kind": "create"}`)
	client.Refused(http.StatusBadRequest, "hosts[1].name", "POST /v1/sync", `{"hosts": [{"name": "ns1"}]}`)
	client.Refused(http.StatusBadRequest, "received_at: must be", "POST /v1/cases",
		`{"kind": "udrp", "reference": "D1", "domains": ["shop.example"], "received_at": "0000-01-01T00:00:00Z"}`)

	log := s.logged()
	want(t, "the log names the actor", strings.Contains(log, "actor=api:shop"), true)
	want(t, "the log has a secret", strings.Contains(log, "s3cr3t") || strings.Contains(log, shopToken), false)
}

func TestWhatCostsMoneyNeedsAnIdempotencyKey(t *testing.T) {
	t.Parallel()
	s := newSite(t, bothTokens)
	const body = `{"type": "domain", "name": "shop.example"}`
	for _, line := range []string{"POST /v1/actions", "POST /v1/renewals", "POST /v1/transfers"} {
		s.Refused(http.StatusBadRequest, "needs the header Idempotency-Key", line, body)
		for _, keys := range [][]string{{""}, {"a b"}, {"\xff"}, {"a", "b"}, {strings.Repeat("k", 129)}} {
			s.With("Idempotency-Key", keys...).Refused(http.StatusBadRequest, "1 to 128 ASCII characters", line, body)
		}
	}
}

func TestFaultsAreLoggedAndNotShown(t *testing.T) {
	t.Parallel()
	s := newSite(t, bothTokens)
	db, err := sqlx.Open("postgres", s.databaseURL)
	must(t, err)
	_, err = db.ExecContext(t.Context(), `ALTER TABLE transfers RENAME TO mislaid`)
	must(t, err)
	must(t, db.Close())

	broken := s.Refused(http.StatusInternalServerError, "its log says why", "GET /v1/transfers", "")
	noTemporal := s.Refused(http.StatusServiceUnavailable, "Temporal does not answer", "POST /v1/sync", `{"hosts": [{"name": "ns1.shop.example"}]}`)
	s.database.Cut()
	noDatabase := s.Refused(http.StatusServiceUnavailable, "the database does not answer", "GET /v1/domains", "")
	want(t, "Retry-After", noDatabase.Header.Get("Retry-After"), "5")

	shown, log := string(broken.Body)+string(noTemporal.Body)+string(noDatabase.Body), s.logged()
	for _, internal := range []string{"does not exist", "Temporal at 127.0.0.1"} {
		want(t, "a reply has "+internal, strings.Contains(shown, internal), false)
		want(t, "the log has "+internal, strings.Contains(log, internal), true)
	}
}

func TestPagesNeitherSkipNorRepeatWhileRowsArrive(t *testing.T) {
	t.Parallel()
	s := newSite(t, bothTokens)
	open := func(reference string) {
		apitest.Call[apitest.Page[ops.Case]](s.Client, "POST /v1/cases", `{"kind": "court", "domains": ["shop.example"], "reference": "`+reference+`"}`)
	}
	for _, reference := range []string{"A", "B", "C", "D"} {
		open(reference)
	}
	first := apitest.Call[apitest.Page[registrar.Case]](s.Client, "GET /v1/cases?open=true&limit=2", "")
	open("E")
	last := apitest.Call[apitest.Page[registrar.Case]](s.Client, "GET /v1/cases?limit=2&open=true&cursor="+first.NextCursor, "")
	var seen string
	for _, listed := range append(first.Items, last.Items...) {
		seen += listed.Reference
	}
	want(t, "cases", seen, "DCBA")
	want(t, "the cursor of a full last page", last.NextCursor, "")
	s.Refused(http.StatusBadRequest, "keep the path and the filters", "GET /v1/cases?cursor="+first.NextCursor, "")
	s.Refused(http.StatusBadRequest, "keep the path and the filters", "GET /v1/transfers?open=true&cursor="+first.NextCursor, "")
}
