package slacktest

import (
	"cmp"
	"crypto/hmac"
	"crypto/rand"
	"crypto/sha256"
	"encoding/hex"
	"encoding/json"
	"fmt"
	"net/http"
	"net/url"
	"slices"
	"strconv"
	"strings"
	"testing"
	"time"

	"golang.org/x/net/websocket"

	"github.com/eppflow/eppflow/internal/testing/testenv"
)

// Press is a user's press of a button in a message.
type Press struct {
	Message Message
	// Label is what the button or menu says.
	Label string
	// Choice is the value of the option chosen from a menu.
	Choice string
	User   string
	// At and Secret sign a press over HTTP. They default to now and [SigningSecret].
	At     time.Time
	Secret string
}

func (p Press) payload(t testing.TB) json.RawMessage {
	t.Helper()
	buttons := p.Message.Buttons()
	i := slices.IndexFunc(buttons, func(e Element) bool { return e.Label() == p.Label })
	if i < 0 {
		t.Fatalf("no button says %q; the message has %+v", p.Label, buttons)
	}
	button := buttons[i]
	action := reply{"type": button.Type, "block_id": "buttons", "action_id": button.ActionID, "value": button.Value}
	if len(button.Options) > 0 {
		if !slices.ContainsFunc(button.Options, func(o Option) bool { return o.Value == p.Choice }) {
			t.Fatalf("menu %q has no choice %q; it has %+v", p.Label, p.Choice, button.Options)
		}
		action["selected_option"] = reply{"value": p.Choice}
	}
	payload, err := json.Marshal(reply{
		"type":       "block_actions",
		"trigger_id": rand.Text(),
		"user":       reply{"id": p.User},
		"channel":    reply{"id": p.Message.Channel},
		"container": reply{
			"type": "message", "channel_id": p.Message.Channel,
			"message_ts": p.Message.Timestamp, "thread_ts": p.Message.Thread,
		},
		"actions": []reply{action},
	})
	if err != nil {
		t.Fatal(err)
	}
	return payload
}

// Request returns the signed request that Slack would send to an app's address.
func (p Press) Request(t testing.TB, address string) *http.Request {
	t.Helper()
	p.At, p.Secret = cmp.Or(p.At, time.Now()), cmp.Or(p.Secret, SigningSecret)
	body := url.Values{"payload": {string(p.payload(t))}}.Encode()
	request, err := http.NewRequestWithContext(t.Context(), http.MethodPost, address, strings.NewReader(body))
	if err != nil {
		t.Fatal(err)
	}
	signature := hmac.New(sha256.New, []byte(p.Secret))
	signature.Write(fmt.Appendf(nil, "v0:%d:%s", p.At.Unix(), body))
	request.Header.Set("Content-Type", "application/x-www-form-urlencoded")
	request.Header.Set("X-Slack-Request-Timestamp", strconv.FormatInt(p.At.Unix(), 10))
	request.Header.Set("X-Slack-Signature", "v0="+hex.EncodeToString(signature.Sum(nil)))
	return request
}

// PressOverSocket waits for an app to connect in Socket Mode, sends it the
// press, and waits for its acknowledgement.
func (s *Server) PressOverSocket(press Press) {
	s.t.Helper()
	id := rand.Text()
	envelope := reply{"type": "interactive", "envelope_id": id, "payload": press.payload(s.t)}
	testenv.Eventually(s.t, "a Socket Mode connection", func() bool {
		s.mu.Lock()
		defer s.mu.Unlock()
		return s.socket != nil && websocket.JSON.Send(s.socket, envelope) == nil
	})
	testenv.Eventually(s.t, "the acknowledgement of a press", func() bool {
		s.mu.Lock()
		defer s.mu.Unlock()
		return slices.Contains(s.socketAcks, id)
	})
}

// DropSocket closes the Socket Mode connection, as Slack does every few hours.
func (s *Server) DropSocket() {
	s.mu.Lock()
	defer s.mu.Unlock()
	if s.socket != nil {
		_ = s.socket.Close()
		s.socket = nil
	}
}

// Whispers returns the texts that were shown to one user alone.
func (s *Server) Whispers(user string) []string {
	var texts []string
	for _, call := range s.Calls("chat.postEphemeral") {
		if call.Error == "" && call.Form.Get("user") == user {
			texts = append(texts, Message{Text: call.Form.Get("text")}.String())
		}
	}
	return texts
}

func (s *Server) serveSocket(socket *websocket.Conn) {
	if websocket.JSON.Send(socket, reply{"type": "hello"}) != nil {
		return
	}
	s.mu.Lock()
	s.socket = socket
	s.mu.Unlock()
	go s.keepAlive(socket)
	for {
		var ack struct {
			ID string `json:"envelope_id"`
		}
		if websocket.JSON.Receive(socket, &ack) != nil {
			return
		}
		s.mu.Lock()
		s.socketAcks = append(s.socketAcks, ack.ID)
		s.mu.Unlock()
	}
}

// keepAlive pings, because a client that hears none reconnects.
func (s *Server) keepAlive(socket *websocket.Conn) {
	defer socket.Close()
	ping := websocket.Codec{Marshal: func(any) ([]byte, byte, error) { return nil, websocket.PingFrame, nil }}
	for ping.Send(socket, nil) == nil {
		select {
		case <-s.closing:
			return
		case <-time.After(5 * time.Second):
		}
	}
}
