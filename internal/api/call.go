package api

import (
	"bytes"
	"context"
	"encoding/json"
	"fmt"
	"net/http"
	"regexp"
	"strconv"

	"github.com/eppflow/eppflow/internal/ops"
	"github.com/eppflow/eppflow/internal/registrar"
)

// call is one request and its answer.
type call struct {
	ctx     context.Context
	request *http.Request
	writer  http.ResponseWriter

	actor registrar.Actor
	query query
	// id is the row's number in the path.
	id int64
	// after is where a list goes on.
	after position
	// status is that of the answer, once it is sent.
	status int
}

// target is the object that the path names.
func (c *call) target(objectType registrar.ObjectType) ops.Target {
	return ops.Target{Type: objectType, Name: c.request.PathValue("name"), Registry: c.query.registry}
}

// pathNumber reads a row's number from the path. It is 0 if the route has none.
func pathNumber(r *http.Request) (int64, error) {
	for _, wildcard := range []string{"id", "number"} {
		if text := r.PathValue(wildcard); text != "" {
			id, err := strconv.ParseInt(text, 10, 64)
			if err != nil || id < 1 {
				return 0, invalidf("the %s in the path must be a positive whole number", wildcard)
			}
			return id, nil
		}
	}
	return 0, nil
}

// With a token's name in front, the longest key still fits what ops takes.
var idempotencyKeyForm = regexp.MustCompile(`^[!-~]{1,128}$`)

// idempotencyKey returns the header's key under the token's name, so that two
// systems with the same order numbers do not get each other's results.
func (c *call) idempotencyKey(inBody string) (string, error) {
	keys := c.request.Header.Values("Idempotency-Key")
	switch {
	case inBody != "":
		return "", invalidField("idempotency_key", "belongs in the header Idempotency-Key")
	case len(keys) == 0:
		return "", invalidf("this request can cost money, so it needs the header Idempotency-Key, such as your order number")
	case len(keys) > 1 || !idempotencyKeyForm.MatchString(keys[0]):
		return "", invalidf("the header Idempotency-Key must be one value of 1 to 128 ASCII characters, without spaces")
	}
	return string(c.actor) + ":" + keys[0], nil
}

// locate tells the caller where to follow what it has asked for.
func locate[ID ~int64](c *call, collection string, id ID) {
	if id != 0 {
		c.writer.Header().Set("Location", fmt.Sprintf("%s%s/%d", Prefix, collection, id))
	}
}

func sendJSON[Reply any](c *call, status int, reply Reply) error {
	var body bytes.Buffer
	if err := json.NewEncoder(&body).Encode(reply); err != nil {
		return fmt.Errorf("encode the reply: %w", err)
	}
	c.send(status, "application/json", body.Bytes())
	return nil
}

func (c *call) send(status int, contentType string, body []byte) {
	header := c.writer.Header()
	header.Set("Content-Type", contentType)
	header.Set("X-Content-Type-Options", "nosniff")
	// Replies hold personal data, and that of a release an authInfo.
	header.Set("Cache-Control", "no-store")
	c.status = status
	c.writer.WriteHeader(status)
	_, _ = c.writer.Write(body) // fails only if the caller has gone
}
