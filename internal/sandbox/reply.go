package sandbox

import (
	"errors"
	"fmt"
	"strconv"
)

// reply is the answer to a command, before it is written.
type reply struct {
	code       int
	reason     string
	value      string // XML for <value>, written as it is
	unhandled  []fragment
	queue      func(*writer)
	data       []fragment
	extensions []fragment
	raw        []byte // stands for the whole frame
}

// refusal is an error with an EPP result code.
type refusal struct {
	code       int
	reason     string
	extensions []fragment
}

func (e *refusal) Error() string { return e.reason }

func refuse(code int, format string, args ...any) error {
	return &refusal{code: code, reason: fmt.Sprintf(format, args...)}
}

func replyTo(err error) reply {
	if e, ok := errors.AsType[*refusal](err); ok {
		return reply{code: e.code, reason: e.reason, extensions: e.extensions}
	}
	return reply{code: 2400, reason: err.Error()}
}

func (r *Registry) render(c *command) []byte {
	if c.reply.raw != nil {
		return append(make([]byte, headerSize, headerSize+len(c.reply.raw)), c.reply.raw...)
	}
	w := r.document(sizeOf(c.reply.unhandled) + sizeOf(c.reply.data) + sizeOf(c.reply.extensions))
	w.start("response")
	w.start("result", "code", strconv.Itoa(c.reply.code))
	w.leaf("msg", resultText(c.reply.code))
	if c.reply.value != "" {
		w.wrap("value", []fragment{{XML: c.reply.value}})
	}
	if c.reply.reason != "" {
		w.extValue(fragment{XML: "<undef/>"}, c.reply.reason)
	}
	for _, f := range c.reply.unhandled {
		w.extValue(f, f.Namespace+" not in login services")
	}
	w.end()
	if c.reply.queue != nil {
		c.reply.queue(w)
	}
	w.wrap("resData", c.reply.data)
	w.wrap("extension", c.reply.extensions)
	w.start("trID")
	w.optional("clTRID", c.clTRID)
	w.leaf("svTRID", c.svTRID)
	return w.finish()
}

func sizeOf(parts []fragment) (size int) {
	for _, p := range parts {
		size += len(p.XML)
	}
	return size
}

func (w *writer) extValue(value fragment, reason string) {
	w.start("extValue")
	w.wrap("value", []fragment{value})
	w.leaf("reason", reason)
	w.end()
}

func resultText(code int) string { return resultTexts[code] }

// https://www.rfc-editor.org/rfc/rfc5730#section-3
var resultTexts = map[int]string{
	1000: "Command completed successfully",
	1001: "Command completed successfully; action pending",
	1100: "Command completed successfully; Postal address data discarded", // only at .ee
	1300: "Command completed successfully; no messages",
	1301: "Command completed successfully; ack to dequeue",
	1500: "Command completed successfully; ending session",
	2000: "Unknown command",
	2001: "Command syntax error",
	2002: "Command use error",
	2003: "Required parameter missing",
	2004: "Parameter value range error",
	2005: "Parameter value syntax error",
	2100: "Unimplemented protocol version",
	2101: "Unimplemented command",
	2102: "Unimplemented option",
	2103: "Unimplemented extension",
	2104: "Billing failure",
	2105: "Object is not eligible for renewal",
	2106: "Object is not eligible for transfer",
	2200: "Authentication error",
	2201: "Authorization error",
	2202: "Invalid authorization information",
	2300: "Object pending transfer",
	2301: "Object not pending transfer",
	2302: "Object exists",
	2303: "Object does not exist",
	2304: "Object status prohibits operation",
	2305: "Object association prohibits operation",
	2306: "Parameter value policy error",
	2307: "Unimplemented object service",
	2308: "Data management policy violation",
	2400: "Command failed",
	2500: "Command failed; server closing connection",
	2501: "Authentication error; server closing connection",
	2502: "Session limit exceeded; server closing connection",
}
