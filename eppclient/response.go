package eppclient

import (
	"cmp"
	"fmt"
	"io"
	"log/slog"
	"strconv"
	"strings"
	"time"
)

// Response is a reply to a command (RFC 5730, section 2.6).
// It prints and logs as a summary, and its JSON has no secret elements in clear.
type Response struct {
	Code      Code // of the first result
	Results   []Result
	ClTRID    string
	SvTRID    string
	Data      *Element // <resData>, or nil
	Extension *Element // <extension>, or nil

	Raw        []byte   `json:"-"` // the XML exactly as received, secrets included
	Root       *Element `json:"-"`
	ParseError error    `json:"-"` // set when the XML is broken; the rest is what could be read

	location   *time.Location
	incomplete bool // ParseError is about more than the characters of a text
}

// Result is one <result> of a response.
type Result struct {
	Code    Code
	Message string
	Details []Detail
}

// Detail is a <value> or an <extValue> of a result.
type Detail struct {
	Value  *Element // the <value>, whose content is the part of the command at fault
	Reason string
}

// ParseResponse reads a reply, with dates that have no zone taken to be in loc
// (UTC if nil). It fails only when there is no result code: a refusal is a
// response like any other, and broken XML is noted in ParseError.
func ParseResponse(frame []byte, loc *time.Location) (*Response, error) {
	r := readResponse(frame, loc)
	if r.Code == 0 {
		return nil, r.missingCode()
	}
	return r, nil
}

func readResponse(frame []byte, loc *time.Location) *Response {
	r := &Response{Raw: frame, location: loc}
	r.Root, r.ParseError = RecoverXML(frame)
	if r.ParseError != nil {
		whole := parseLeniently(frame)
		r.Root, r.incomplete = cmp.Or(whole, r.Root), whole == nil
	}
	r.readEnvelope()
	return r
}

// envelope returns <response>. Its parts are found in any namespace, because
// some registries have put the whole envelope in one of their own.
func (r *Response) envelope() *Element { return r.Root.Child(AnyNamespace, "response") }

func (r *Response) readEnvelope() {
	envelope := r.envelope()
	r.Code, r.Results = 0, nil
	for _, e := range envelope.All(AnyNamespace, "result") {
		if code, err := strconv.Atoi(e.Attribute("code")); err == nil && code >= 1000 && code <= 9999 {
			r.Results = append(r.Results, readResult(Code(code), e))
		}
	}
	if len(r.Results) > 0 {
		r.Code = r.Results[0].Code
	}
	ids := envelope.Child(AnyNamespace, "trID")
	r.ClTRID = ids.Child(AnyNamespace, "clTRID").Value()
	r.SvTRID = ids.Child(AnyNamespace, "svTRID").Value()
	r.Data = envelope.Child(AnyNamespace, "resData")
	r.Extension = envelope.Child(AnyNamespace, "extension")
}

func readResult(code Code, e *Element) Result {
	result := Result{Code: code, Message: e.Get("msg").FullText()}
	for _, child := range e.Children {
		switch child.Name.Local {
		case "value":
			result.Details = append(result.Details, Detail{Value: child})
		case "extValue":
			result.Details = append(result.Details, Detail{child.Get("value"), child.Get("reason").FullText()})
		}
	}
	return result
}

func (r *Response) missingCode() error {
	if r.ParseError != nil {
		return fmt.Errorf("%w: no result code: %w", ErrBadReply, r.ParseError)
	}
	return fmt.Errorf("%w: no result code", ErrBadReply)
}

// Pending reports whether the registry accepted the command but has yet to carry it out.
func (r *Response) Pending() bool { return r.Code == CodeActionPending }

// FindExtension returns the extension element with the given name, or nil. It
// also looks where RFC 9038 puts extensions that were not named at login.
func (r *Response) FindExtension(space, local string) *Element {
	if e := r.Extension.Child(space, local); e != nil {
		return e
	}
	for _, result := range r.Results {
		for _, detail := range result.Details {
			if e := detail.Value.Child(space, local); e != nil && result.Code.Success() {
				return e
			}
		}
	}
	return nil
}

// data returns the object's payload, in whatever namespace the registry uses for it.
func (r *Response) data(local string) *Element { return r.Data.Child(AnyNamespace, local) }

// wholeData is data for a registry that spreads one object over several payloads.
func (r *Response) wholeData(local string) *Element {
	first := r.data(local)
	subject := identify(first)
	return merged(filter(r.Data.All(AnyNamespace, local), func(e *Element) bool {
		return e.Name == first.Name && cmp.Or(identify(e), subject) == subject
	}))
}

// allExtensions returns one element that holds all that FindExtension can find.
func (r *Response) allExtensions() *Element {
	all := new(Element).Append(r.Extension.children()...)
	for _, result := range r.Results {
		for _, detail := range result.Details {
			all.Append(detail.Value.children()...)
		}
	}
	return all
}

// String returns the result code and the transaction ids.
func (r Response) String() string {
	return fmt.Sprintf("%v (clTRID %q, svTRID %q)", r.Code, r.ClTRID, r.SvTRID)
}

// Format prints the summary for every verb, as the frame may hold secrets.
func (r Response) Format(f fmt.State, _ rune) { _, _ = io.WriteString(f, r.String()) }

// LogValue returns the summary.
func (r Response) LogValue() slog.Value { return slog.StringValue(r.String()) }

// String returns the code, the message and the details.
func (r Result) String() string {
	text := r.Code.Error()
	if r.Message != "" {
		text = strconv.Itoa(int(r.Code)) + " " + r.Message
	}
	for _, detail := range r.Details {
		if s := detail.String(); s != "" {
			text += " [" + s + "]"
		}
	}
	return text
}

// String returns the value, with secrets masked, and the reason.
func (d Detail) String() string {
	var parts []string
	if value := masked(d.Value, nil).FullText(); value != "" {
		if len(d.Value.Children) == 1 {
			value = d.Value.Children[0].Name.Local + " " + value
		}
		parts = append(parts, value)
	}
	if d.Reason != "" {
		parts = append(parts, d.Reason)
	}
	return strings.Join(parts, ": ")
}
