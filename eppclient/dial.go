package eppclient

import (
	"context"
	"crypto/tls"
	"errors"
	"io"
	"net"
	"strings"
	"syscall"
)

// Dial connects to a registry and reads its greeting. The caller goes on with
// [Session.Login], and must close the session. The context covers only the
// dialling. A failure to connect is a [*DialError].
func Dial(ctx context.Context, config Config) (*Session, error) {
	config, err := config.withDefaults()
	if err != nil {
		return nil, err
	}
	ctx, cancel := context.WithTimeout(ctx, config.DialTimeout)
	defer cancel()
	if config.isURL() {
		return dialHTTPS(ctx, config)
	}
	return dialStream(ctx, config)
}

// connectTLS returns a verified connection, and the one that lies under it.
func connectTLS(ctx context.Context, config Config, hostPort string) (*tls.Conn, *coalescingConn, error) {
	var dialer net.Dialer
	network := "tcp"
	if source := config.SourceAddress.Unmap(); source.IsValid() {
		dialer.LocalAddr = &net.TCPAddr{IP: source.AsSlice(), Zone: source.Zone()}
		network = "tcp6"
		if source.Is4() {
			network = "tcp4"
		}
	}
	tcp, err := dialer.DialContext(ctx, network, hostPort)
	if err != nil {
		return nil, nil, newDialError(StageTCP, config.Address, err)
	}

	host, _, _ := net.SplitHostPort(hostPort)
	transport := &coalescingConn{Conn: tcp}
	conn := tls.Client(transport, config.TLS.clientConfig(host))
	if err := conn.HandshakeContext(ctx); err != nil {
		_ = tcp.Close()
		failure := newDialError(StageTLS, config.Address, err)
		if !config.TLS.AllowLegacy {
			failure.Hint = withLegacyCause(failure.Hint, err)
		}
		return nil, nil, failure
	}
	return conn, transport, nil
}

// withLegacyCause adds to a hint when the server may speak only old TLS.
// The errors are told by their text, as crypto/tls has no values for them.
func withLegacyCause(hint string, err error) string {
	const cause = "the server may have only old TLS versions or ciphers, which are refused unless legacy TLS is allowed"
	switch text := err.Error(); {
	case strings.Contains(text, "protocol version"), strings.Contains(text, "cipher suite"):
		return cause
	case strings.Contains(text, "handshake failure"), strings.Contains(text, "insufficient security"):
		return cause + "; other " + hint
	case errors.Is(err, io.EOF), errors.Is(err, syscall.ECONNRESET):
		return hint + "; or " + cause
	}
	return hint
}

func newDialError(stage Stage, address string, err error) *DialError {
	return &DialError{Stage: stage, Address: address, Hint: likelyCauses(stage, err), Err: err}
}

func likelyCauses(stage Stage, err error) string {
	_, unverified := errors.AsType[*tls.CertificateVerificationError](err)
	_, notTLS := errors.AsType[tls.RecordHeaderError](err)
	switch code := CodeOf(err); {
	case errors.Is(err, context.Canceled), errors.Is(err, ErrPassphraseMissing), errors.Is(err, ErrPassphraseWrong):
		return ""
	case code == CodeAuthenticationError:
		return "check the client id, the password and the client certificate; repeated attempts can lock the account"
	case code == CodeAuthenticationErrorClosing:
		return "either the credentials are wrong or the account has too many sessions"
	case code == CodeCommandFailedClosing, code == CodeSessionLimitExceeded:
		return "the account may have too many sessions; wait before trying again"
	case code != 0, stage == StageLogin:
		return ""
	case stage == StageTCP:
		return "check the host and port, the firewall, and that the registry's allow-list has this source address"
	case unverified:
		return "check the host name, and give the registry's CA file if its authority is private"
	case notTLS:
		return "the server did not answer in TLS: check the port and the registry's allow-list"
	}
	// Under TLS 1.3 a refused client certificate shows only when the greeting is read.
	return "likely causes: a missing, expired or unregistered client certificate, a source address " +
		"that is not on the registry's allow-list, too many sessions, or a port that does not serve EPP"
}
