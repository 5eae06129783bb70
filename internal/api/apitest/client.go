package apitest

import (
	"bytes"
	"encoding/json"
	"io"
	"net/http"
	"net/http/httptest"
	"regexp"
	"slices"
	"strings"
	"testing"

	"github.com/getkin/kin-openapi/openapi3"
	"github.com/getkin/kin-openapi/openapi3filter"
	"github.com/getkin/kin-openapi/routers"
)

// Client calls one server. It is not for use by several goroutines at once.
type Client struct {
	t        testing.TB
	base     string
	header   http.Header
	document *openapi3.T
	// succeeded is shared by a client and those derived from it.
	succeeded map[string]bool
}

// NewClient returns a client of the server at base, such as "http://127.0.0.1:8480".
func NewClient(t testing.TB, base, token string) *Client {
	t.Helper()
	header := http.Header{"Authorization": {"Bearer " + token}, "Content-Type": {"application/json"}}
	return &Client{t: t, base: base, header: header, document: Document(t), succeeded: map[string]bool{}}
}

// With returns a client that sends another value of a header or, without any, none.
func (c *Client) With(name string, values ...string) *Client {
	derived := *c
	derived.header = c.header.Clone()
	derived.header[name] = values
	return &derived
}

// Reply is what the server answered.
type Reply struct {
	Status int
	Header http.Header
	Body   []byte
}

// Do sends a line such as "GET /v1/status". The test fails if the reply is not as
// documented, or if the server accepts a request that is not.
func (c *Client) Do(line, body string) Reply {
	c.t.Helper()
	response, err := http.DefaultClient.Do(c.request(line, body))
	if err != nil {
		c.t.Fatalf("%s: %v", line, err)
	}
	defer response.Body.Close()
	reply := Reply{Status: response.StatusCode, Header: response.Header}
	reply.Body, err = io.ReadAll(response.Body)
	if err == nil {
		err = c.validate(c.request(line, body), reply)
	}
	if err != nil {
		c.t.Fatalf("%s: %d %s\n%.1000v", line, reply.Status, reply.Body, err)
	}
	return reply
}

// Call sends a request that must succeed, and decodes the reply.
func Call[T any](c *Client, line, body string) (decoded T) {
	c.t.Helper()
	reply := c.Do(line, body)
	if reply.Status >= http.StatusMultipleChoices || json.Unmarshal(reply.Body, &decoded) != nil {
		c.t.Fatalf("%s: %d %s", line, reply.Status, reply.Body)
	}
	return decoded
}

// Page is part of a list.
type Page[T any] struct {
	Items      []T    `json:"items"`
	NextCursor string `json:"next_cursor"`
}

// List gets every page of a path that has a query.
func List[T any](c *Client, path string) (items []T) {
	c.t.Helper()
	for cursor := ""; ; {
		page := Call[Page[T]](c, "GET "+path+cursor, "")
		items = append(items, page.Items...)
		if page.NextCursor == "" {
			return items
		}
		next := "&cursor=" + page.NextCursor
		if next == cursor {
			c.t.Fatalf("%s: the cursor does not move", path)
		}
		cursor = next
	}
}

var commandLineAdvice = regexp.MustCompile(` --[a-z]|(:|see|run) eppflow [a-z]`)

// Refused sends a request that must get the status, with a detail that names the cause
// and no flag or command.
func (c *Client) Refused(status int, cause, line, body string) Reply {
	c.t.Helper()
	reply := c.Do(line, body)
	var problem struct {
		Status int
		Detail string
	}
	if err := json.Unmarshal(reply.Body, &problem); err != nil || reply.Status != status || problem.Status != status || !strings.Contains(problem.Detail, cause) {
		c.t.Errorf("%s %.100q: %d %s; want %d and %q", line, body, reply.Status, reply.Body, status, cause)
	}
	if commandLineAdvice.MatchString(problem.Detail) {
		c.t.Errorf("%s: %q speaks of the command line, which a caller does not have", line, problem.Detail)
	}
	return reply
}

// Unexercised lists the documented operations that have not succeeded yet.
func (c *Client) Unexercised() (patterns []string) {
	for pattern := range Operations(c.document) {
		if !c.succeeded[pattern] {
			patterns = append(patterns, pattern)
		}
	}
	slices.Sort(patterns)
	return patterns
}

func (c *Client) request(line, body string) *http.Request {
	c.t.Helper()
	method, path, _ := strings.Cut(line, " ")
	request, err := http.NewRequestWithContext(c.t.Context(), method, c.base+path, strings.NewReader(body))
	if err != nil {
		c.t.Fatal(err)
	}
	request.Header = c.header.Clone()
	return request
}

func (c *Client) validate(request *http.Request, reply Reply) error {
	input := c.match(request)
	if reply.Status < http.StatusBadRequest {
		if err := openapi3filter.ValidateRequest(c.t.Context(), input); err != nil {
			return err
		}
		c.succeeded[request.Pattern] = true
	}
	return openapi3filter.ValidateResponse(c.t.Context(), &openapi3filter.ResponseValidationInput{
		RequestValidationInput: input, Status: reply.Status, Header: reply.Header, Body: io.NopCloser(bytes.NewReader(reply.Body)),
		Options: &openapi3filter.Options{IncludeResponseStatus: true},
	})
}

// match finds a request's operation. One that has none can only get a problem.
func (c *Client) match(request *http.Request) *openapi3filter.RequestValidationInput {
	undocumented := &openapi3.Operation{Responses: openapi3.NewResponses(openapi3.WithName("default", c.document.Components.Responses["Problem"].Value))}
	input := &openapi3filter.RequestValidationInput{
		Request: request, PathParams: map[string]string{},
		Route:   &routers.Route{Spec: c.document, PathItem: &openapi3.PathItem{}, Operation: undocumented},
		Options: &openapi3filter.Options{AuthenticationFunc: openapi3filter.NoopAuthenticationFunc},
	}
	mux := http.NewServeMux()
	for pattern, operation := range Operations(c.document) {
		mux.HandleFunc(pattern, func(_ http.ResponseWriter, r *http.Request) {
			input.Route.Operation = operation
			for _, parameter := range operation.Parameters {
				input.PathParams[parameter.Value.Name] = r.PathValue(parameter.Value.Name)
			}
		})
	}
	mux.ServeHTTP(httptest.NewRecorder(), request)
	return input
}
