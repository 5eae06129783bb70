package eppclient

import (
	"bytes"
	"cmp"
	"context"
	"crypto/tls"
	"errors"
	"fmt"
	"io"
	"net"
	"net/http"
	"net/http/cookiejar"
	"net/http/httptrace"
	"net/url"
	"sync/atomic"
	"time"
)

// httpsLink sends each command as a POST. A cookie holds the session together,
// so it outlives its connections. It uses no http.Client, and so follows no redirect.
type httpsLink struct {
	session   *Session
	url       *url.URL
	transport *http.Transport
	cookies   http.CookieJar
	latest    atomic.Pointer[tls.ConnectionState]

	open context.Context // cancelled when the session ends
	end  context.CancelFunc
}

func parseHTTPSAddress(address string) (*url.URL, error) {
	u, err := url.Parse(address)
	if err != nil || u.Scheme != "https" || u.Hostname() == "" || u.User != nil {
		return nil, &FieldError{"Address", "must be a host and a port, or an https:// URL without a user name"}
	}
	return u, nil
}

func dialHTTPS(ctx context.Context, config Config) (*Session, error) {
	u, err := parseHTTPSAddress(config.Address)
	if err != nil {
		return nil, err
	}
	s := newSession(config)
	s.link = newHTTPSLink(s, u)
	_, err = s.Hello(ctx)
	if err == nil {
		return s, nil
	}
	s.abort(err)
	if failure, ok := errors.AsType[*DialError](err); ok {
		return nil, failure
	}
	if failure, ok := errors.AsType[*CommandError](err); ok {
		err = failure.Err // the outcome of a hello is of no interest
	}
	return nil, newDialError(StageGreeting, config.Address, err)
}

func newHTTPSLink(s *Session, u *url.URL) *httpsLink {
	l := &httpsLink{session: s, url: u}
	l.cookies, _ = cookiejar.New(nil) // it has no way to fail
	l.open, l.end = context.WithCancel(context.Background())
	l.transport = &http.Transport{
		DialTLSContext:         l.connect,
		DisableCompression:     true,
		MaxResponseHeaderBytes: 64 << 10,
		// Shorter than servers wait: a POST that crosses their close has an unknown outcome.
		IdleConnTimeout: 2 * time.Second,
	}
	return l
}

func (l *httpsLink) connect(ctx context.Context, _, hostPort string) (net.Conn, error) {
	ctx, cancel := context.WithTimeout(ctx, l.session.config.DialTimeout)
	defer cancel()
	conn, _, err := connectTLS(ctx, l.session.config, hostPort)
	if err != nil {
		return nil, err
	}
	l.latest.Store(new(conn.ConnectionState()))
	return conn, nil
}

// write also waits for the reply, and leaves it in the session's frames.
func (l *httpsLink) write(ctx context.Context, frame, _ []byte) (sent bool, err error) {
	timeout := l.session.config.CommandTimeout
	ctx, cancel := context.WithTimeoutCause(ctx, timeout, noReplyWithin(timeout))
	defer cancel()
	defer context.AfterFunc(l.open, cancel)()

	var connected atomic.Bool
	trace := &httptrace.ClientTrace{GotConn: func(httptrace.GotConnInfo) { connected.Store(true) }}
	reply, err := l.post(httptrace.WithClientTrace(ctx, trace), frame[headerSize:])
	if err != nil {
		return connected.Load(), cmp.Or(context.Cause(ctx), err)
	}
	l.session.frames <- reply
	return true, nil
}

func (l *httpsLink) post(ctx context.Context, document []byte) ([]byte, error) {
	request, err := http.NewRequestWithContext(ctx, http.MethodPost, l.url.String(), bytes.NewReader(document))
	if err != nil {
		return nil, err
	}
	request.GetBody = nil // without it, net/http cannot send the command again
	request.Header.Set("Content-Type", "text/xml; charset=UTF-8")
	for _, cookie := range l.cookies.Cookies(l.url) {
		request.AddCookie(cookie)
	}
	response, err := l.transport.RoundTrip(request)
	if err != nil {
		return nil, err
	}
	defer response.Body.Close()
	if response.StatusCode != http.StatusOK {
		return nil, fmt.Errorf("%w: HTTP status %d %s", ErrBadReply, response.StatusCode, http.StatusText(response.StatusCode))
	}
	l.cookies.SetCookies(l.url, response.Cookies())
	return readBody(response, l.session.config.MaxFrameSize)
}

// readBody counts a frame's header too, so that the limit means the same on both links.
func readBody(response *http.Response, limit int) ([]byte, error) {
	if size := response.ContentLength + headerSize; size > int64(limit) {
		return nil, &FrameSizeError{Size: size, Limit: limit}
	}
	body, err := io.ReadAll(io.LimitReader(response.Body, int64(limit)))
	switch size := int64(len(body)) + headerSize; {
	case err != nil:
		return nil, fmt.Errorf("got %d bytes of a reply: %w", len(body), err)
	case len(body) == 0:
		return nil, fmt.Errorf("%w: it is empty", ErrBadReply)
	case size > int64(limit):
		const mostMeasured = 64 << 20 // the size tells the caller which limit would do
		rest, _ := io.CopyN(io.Discard, response.Body, mostMeasured)
		return nil, &FrameSizeError{Size: size + rest, Limit: limit}
	}
	return body, nil
}

func (l *httpsLink) pipelines() bool            { return false }
func (l *httpsLink) state() tls.ConnectionState { return *l.latest.Load() }

func (l *httpsLink) close() error {
	l.drop()
	return nil
}

func (l *httpsLink) drop() {
	l.end()
	l.transport.CloseIdleConnections()
}
