package eppclient

import (
	"context"
	"crypto/x509"
	"errors"
	"fmt"
	"io"
	"log"
	"net/http"
	"net/http/httptest"
	"strings"
	"sync/atomic"
	"testing"
	"time"
)

// serveHTTPS answers a hello with a cookie, and passes on the commands that bring it back.
func serveHTTPS(t *testing.T, handle func(w http.ResponseWriter, r *http.Request, command *Element)) (Config, *httptest.Server) {
	t.Helper()
	server := httptest.NewUnstartedServer(http.HandlerFunc(func(w http.ResponseWriter, r *http.Request) {
		command := must(ParseXML(must(io.ReadAll(r.Body))))
		switch cookie, _ := r.Cookie("session"); {
		case command.Get("hello") != nil:
			http.SetCookie(w, &http.Cookie{Name: "session", Value: "s1", Path: "/", Secure: true})
			fmt.Fprint(w, usualGreeting())
		case cookie == nil || r.Method != http.MethodPost || r.URL.Path != "/epp":
			t.Errorf("got %s %s with the cookie %v", r.Method, r.URL, cookie)
		default:
			handle(w, r, command)
		}
	}))
	server.Config.ErrorLog = log.New(io.Discard, "", 0)
	server.StartTLS()
	t.Cleanup(server.Close)
	roots := x509.NewCertPool()
	roots.AddCert(server.Certificate())
	return Config{Address: server.URL + "/epp", TLS: TLS{RootCAs: roots}}, server
}

func answerHTTPS(w io.Writer, command *Element, xml string) {
	fmt.Fprint(w, strings.ReplaceAll(xml, "$ID", command.Find(NamespaceEPP, "clTRID").Value()))
}

func TestHTTPSSessionOutlivesItsConnections(t *testing.T) {
	seen := make(chan string, 10)
	config, _ := serveHTTPS(t, func(w http.ResponseWriter, _ *http.Request, command *Element) {
		verb := command.Get("command").Children[0]
		seen <- verb.Name.Local + verb.Attribute("op")
		w.Header().Set("Connection", "close")
		answerHTTPS(w, command, reply(CodeOK, `<msgQ id="2" count="1"/>`))
	})
	s, ctx := dial(t, config), t.Context()
	wantEqual(t, s.Greeting().ServerID, "Test registry")
	wantEqual(t, s.ConnectionState().HandshakeComplete, true)
	must(s.Login(ctx, anyCredentials))
	next, acked, err := s.AckAndPoll(ctx, "1")
	if err != nil || !acked || next.ID != "2" {
		t.Fatalf("got %v, %v, %v", next, acked, err)
	}
	wantOutcome(t, s.Logout(ctx), OutcomeSucceeded)
	for _, want := range []string{"login", "pollack", "pollreq", "logout"} {
		wantEqual(t, await(t, seen), want)
	}
	wantEqual(t, errors.Is(errOf(s.Poll(ctx)), ErrClosed), true)
}

func TestHTTPSNeverRepeatsACommand(t *testing.T) {
	for cause, handle := range map[string]http.HandlerFunc{
		"EOF": func(http.ResponseWriter, *http.Request) { panic(http.ErrAbortHandler) },
		"HTTP status 307": func(w http.ResponseWriter, r *http.Request) {
			http.Redirect(w, r, "/epp", http.StatusTemporaryRedirect)
		},
		"HTTP status 503": func(w http.ResponseWriter, _ *http.Request) { w.WriteHeader(http.StatusServiceUnavailable) },
		"it is empty":     func(http.ResponseWriter, *http.Request) {},
		"no result code":  func(w http.ResponseWriter, _ *http.Request) { fmt.Fprint(w, "<html/>") },
		"1504 bytes":      func(w http.ResponseWriter, _ *http.Request) { fmt.Fprint(w, strings.Repeat(" ", 1500)) },
		"90004 bytes":     func(w http.ResponseWriter, _ *http.Request) { fmt.Fprint(w, strings.Repeat(" ", 90000)) }, // in chunks
		"got 5 bytes": func(w http.ResponseWriter, _ *http.Request) {
			w.Header().Set("Content-Length", "99")
			fmt.Fprint(w, "<epp>")
		},
	} {
		var posts atomic.Int32
		config, _ := serveHTTPS(t, func(w http.ResponseWriter, r *http.Request, _ *Element) { posts.Add(1); handle(w, r) })
		config.MaxFrameSize = 1000
		s := dial(t, config)
		_, err := s.DeleteDomain(t.Context(), "a.example")
		wantOutcome(t, err, OutcomeUnknown)
		wantText(t, err.Error(), cause)
		if posts.Load() != 1 || s.Usable() {
			t.Errorf("%s: %d posts; usable: %v", cause, posts.Load(), s.Usable())
		}
	}
}

func TestHTTPSWaitEndsByTimeoutCancellationOrClose(t *testing.T) {
	arrived := make(chan struct{}, 1)
	config, _ := serveHTTPS(t, func(_ http.ResponseWriter, r *http.Request, _ *Element) { arrived <- struct{}{}; <-r.Context().Done() })
	for _, cause := range []string{"canceled", "the client closed", "no reply within 1s"} {
		s := dial(t, config)
		ctx, cancel := context.WithCancel(t.Context())
		if cause == "no reply within 1s" {
			s.config.CommandTimeout = time.Second
		}
		failed := make(chan error)
		go func() { failed <- errOf(s.DeleteDomain(ctx, "a.example")) }()
		await(t, arrived)
		switch cause {
		case "canceled":
			cancel()
		case "the client closed":
			_ = s.Close()
		}
		err := await(t, failed)
		cancel()
		wantOutcome(t, err, OutcomeUnknown)
		wantText(t, err.Error(), cause)
	}
}

func TestHTTPSCommandWithoutAConnectionIsNotSent(t *testing.T) {
	config, server := serveHTTPS(t, func(w http.ResponseWriter, _ *http.Request, command *Element) {
		w.Header().Set("Connection", "close")
		answerHTTPS(w, command, reply(CodeOK, ""))
	})
	untrusting := config
	untrusting.TLS.RootCAs = x509.NewCertPool()
	wantText(t, fmt.Sprint(errOf(Dial(t.Context(), untrusting))), "TLS stage", "CA file")
	for _, address := range []string{strings.Replace(config.Address, "https", "http", 1), strings.Replace(config.Address, "//", "//me:"+password+"@", 1)} {
		_, err := Dial(t.Context(), Config{Address: address})
		wantRefusal(t, err, "Address")
		wantNoPassword(t, printed(err))
	}

	s := dial(t, config)
	must(s.Login(t.Context(), anyCredentials))
	server.Close()
	wantOutcome(t, errOf(s.DeleteDomain(t.Context(), "a.example")), OutcomeNotSent)
}
