// Package slacktest is a Slack on loopback for tests. It refuses what Slack
// refuses, records the rest, fails on demand and presses buttons.
package slacktest

import (
	"cmp"
	"encoding/json"
	"fmt"
	"maps"
	"math"
	"net/http"
	"net/http/httptest"
	"net/url"
	"slices"
	"strconv"
	"strings"
	"sync"
	"testing"
	"time"

	"golang.org/x/net/websocket"
)

// What the server accepts.
const (
	Token             = "xoxb-slacktest"
	AppToken          = "xapp-slacktest"
	SigningSecret     = "slacktest-signing-secret"
	LegalChannel      = "C0LEGAL"
	OperationsChannel = "C0OPS"
)

// Server is a Slack workspace whose bot is in two channels.
type Server struct {
	// URL is the address of the Web API, with its final slash.
	URL string

	t       testing.TB
	closing chan struct{}

	mu         sync.Mutex
	calls      []Call
	messages   []Message
	posted     int
	faults     []*Fault
	interval   time.Duration
	lastPost   map[string]time.Time
	socket     *websocket.Conn
	socketAcks []string
}

// Call is one request to the Web API.
type Call struct {
	Method string
	// Form holds the arguments, without the token.
	Form url.Values
	At   time.Time
	// Error says why the call was refused, and is empty if it was not.
	Error string
}

// Fault makes matching calls fail.
type Fault struct {
	// Method and Channel narrow the fault down. Empty matches all.
	Method, Channel string
	// Times is how many calls fail. Zero is all, until [Server.Heal].
	Times int

	// Error answers with a Slack error code, such as "is_archived".
	Error string
	// Status answers with an HTTP status.
	Status int
	// RetryAfter answers with 429.
	RetryAfter time.Duration
	// Hang answers nothing until the caller gives up.
	Hang bool
}

// New starts a server that stops with the test.
func New(t testing.TB) *Server {
	t.Helper()
	s := &Server{t: t, closing: make(chan struct{}), lastPost: map[string]time.Time{}}
	mux := http.NewServeMux()
	mux.HandleFunc("/api/{method}", s.serveAPI)
	mux.Handle("/socket", websocket.Handler(s.serveSocket))
	server := httptest.NewServer(mux)
	s.URL = server.URL + "/api/"
	t.Cleanup(func() {
		close(s.closing)
		server.Close()
	})
	return s
}

// Fail adds a fault. The first one that matches a call applies.
func (s *Server) Fail(fault Fault) {
	s.mu.Lock()
	defer s.mu.Unlock()
	s.faults = append(s.faults, &fault)
}

// Heal removes all faults.
func (s *Server) Heal() {
	s.mu.Lock()
	defer s.mu.Unlock()
	s.faults = nil
}

// LimitRate answers 429 to a post that follows the last one in its channel
// within the interval.
func (s *Server) LimitRate(interval time.Duration) {
	s.mu.Lock()
	defer s.mu.Unlock()
	s.interval = interval
}

// Calls returns the calls of a method, or of all for "", refused ones included.
func (s *Server) Calls(method string) []Call {
	s.mu.Lock()
	defer s.mu.Unlock()
	return slices.DeleteFunc(slices.Clone(s.calls), func(c Call) bool { return !matches(method, c.Method) })
}

func matches(filter, value string) bool { return filter == "" || filter == value }

// reply is the body of a successful answer.
type reply map[string]any

func (s *Server) serveAPI(w http.ResponseWriter, r *http.Request) {
	if err := r.ParseForm(); err != nil {
		http.Error(w, err.Error(), http.StatusBadRequest)
		return
	}
	token := cmp.Or(strings.TrimPrefix(r.Header.Get("Authorization"), "Bearer "), r.Form.Get("token"))
	r.Form.Del("token")
	result, fault := s.answer(Call{Method: r.PathValue("method"), Form: r.Form, At: time.Now()}, token)
	switch {
	case fault.Hang:
		select {
		case <-r.Context().Done():
		case <-s.closing:
		}
		w.WriteHeader(http.StatusGatewayTimeout)
	case fault.RetryAfter > 0:
		w.Header().Set("Retry-After", strconv.Itoa(int(math.Ceil(fault.RetryAfter.Seconds()))))
		w.WriteHeader(http.StatusTooManyRequests)
	case fault.Status != 0:
		w.WriteHeader(fault.Status)
	default:
		body := reply{"ok": fault.Error == "", "error": fault.Error}
		maps.Copy(body, result)
		w.Header().Set("Content-Type", "application/json")
		w.Header().Set("X-OAuth-Scopes", "chat:write,channels:read,groups:read")
		_ = json.NewEncoder(w).Encode(body) // fails only if the caller has left
	}
}

func (s *Server) answer(call Call, token string) (reply, Fault) {
	s.mu.Lock()
	defer s.mu.Unlock()
	var result reply
	fault := s.takeFault(call)
	switch {
	case fault.Hang:
		call.Error = "timeout"
	case fault.RetryAfter > 0:
		call.Error = "ratelimited"
	case fault.Status != 0:
		call.Error = fmt.Sprint("HTTP ", fault.Status)
	case fault.Error != "":
		call.Error = fault.Error
	default:
		result, fault.Error = s.dispatch(call, token)
		call.Error = fault.Error
	}
	s.calls = append(s.calls, call)
	return result, fault
}

func (s *Server) takeFault(call Call) Fault {
	channel := call.Form.Get("channel")
	for i, fault := range s.faults {
		if matches(fault.Method, call.Method) && matches(fault.Channel, channel) {
			fault.Times--
			if fault.Times == 0 {
				s.faults = slices.Delete(s.faults, i, i+1)
			}
			return *fault
		}
	}
	if call.Method == "chat.postMessage" && s.interval > 0 {
		return Fault{RetryAfter: max(0, s.interval-call.At.Sub(s.lastPost[channel]))}
	}
	return Fault{}
}

// dispatch returns a result or Slack's code for an error.
func (s *Server) dispatch(call Call, token string) (reply, string) {
	channel := call.Form.Get("channel")
	switch {
	case token == "":
		return nil, "not_authed"
	case call.Method == "apps.connections.open" && token == AppToken:
		return reply{"url": "ws" + strings.TrimSuffix(strings.TrimPrefix(s.URL, "http"), "api/") + "socket"}, ""
	case call.Method == "apps.connections.open" || token != Token:
		return nil, "invalid_auth"
	case call.Method == "auth.test":
		return reply{"team": "Test Registrar", "user": "eppflow", "user_id": "U0BOT"}, ""
	case channel != LegalChannel && channel != OperationsChannel:
		return nil, "channel_not_found"
	}
	switch call.Method {
	case "conversations.info":
		return reply{"channel": reply{"id": channel, "name": strings.ToLower(channel[2:]), "is_member": true}}, ""
	case "chat.postMessage":
		return s.post(call)
	case "chat.update":
		return s.update(call)
	case "chat.postEphemeral":
		_, refusal := readMessage(call.Form)
		return nil, refusal
	}
	return nil, "unknown_method"
}
