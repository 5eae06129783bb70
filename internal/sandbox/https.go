package sandbox

import (
	"bufio"
	"bytes"
	"context"
	"crypto/rand"
	"io"
	"net"
	"net/http"
	"time"
)

const sessionCookie = "JSESSIONID"

// Endpoint is what a client connects to: Addr, or a URL in a mode that speaks HTTPS.
func (r *Registry) Endpoint() string { return r.Mode().Endpoint(r.Addr()) }

// Endpoint returns what a client connects to when the registry listens on addr.
func (m Mode) Endpoint(addr string) string {
	if d, err := m.dialect(); err == nil && d.https {
		return "https://" + addr + "/"
	}
	return addr
}

// receivePosts serves a connection on which each frame is the body of a POST. It reads HTTP from the
// connection itself, so that the faults of connections work as in every other mode.
func (r *Registry) receivePosts(ctx context.Context, conn net.Conn) {
	in := bufio.NewReader(conn)
	for {
		req, err := http.ReadRequest(in)
		if err != nil {
			return
		}
		frame, err := io.ReadAll(io.LimitReader(req.Body, maxFrame+1))
		if err != nil || len(frame) > maxFrame {
			return
		}
		resp := &http.Response{StatusCode: http.StatusMethodNotAllowed, ProtoMajor: 1, ProtoMinor: 1, Header: http.Header{}, Close: req.Close}
		if req.Method == http.MethodPost {
			out := r.handlePost(req, frame, resp.Header)
			if (runtimeAlarm{ctx}).sleepUntil(out.due) != nil || out.frame == nil {
				return
			}
			body := out.frame[headerSize:]
			resp.Header.Set("Content-Type", "text/xml; charset=UTF-8")
			resp.StatusCode, resp.ContentLength, resp.Body = http.StatusOK, int64(len(body)), io.NopCloser(bytes.NewReader(body))
			resp.Close = resp.Close || out.last
		}
		if resp.Write(conn) != nil || resp.Close {
			return
		}
	}
}

// handlePost runs a frame in the session of its cookie. A hello or a login without one opens a session.
func (r *Registry) handlePost(req *http.Request, frame []byte, header http.Header) outgoing {
	c := r.dialect.parse(frame, time.Now())
	r.lock()
	defer r.unlock()
	r.endIdleSessions(c.arrived)
	var s *session
	if cookie, err := req.Cookie(sessionCookie); err == nil {
		s = r.cookies[cookie.Value]
	}
	if s == nil && (c.kind == KindHello || c.kind == KindLogin) {
		s = r.openCookieSession(header)
	} else if s == nil {
		s = &session{hangUp: func() {}}
	}
	s.lastUsed = c.arrived
	out := r.handle(s, c)
	if out.last {
		s.hangUp()
	}
	return out
}

func (r *Registry) openCookieSession(header http.Header) *session {
	s, id := &session{}, rand.Text()
	s.hangUp = func() {
		delete(r.cookies, id)
		delete(r.sessions, s)
	}
	r.cookies[id], r.sessions[s] = s, struct{}{}
	header.Set("Set-Cookie", (&http.Cookie{Name: sessionCookie, Value: id, Path: "/", Secure: true, HttpOnly: true}).String())
	return s
}

func (r *Registry) endIdleSessions(now time.Time) {
	for _, s := range r.cookies {
		if limit := r.faults.IdleLimit; limit > 0 && now.Sub(s.lastUsed) > limit {
			s.logOut()
			s.hangUp()
		}
	}
}
