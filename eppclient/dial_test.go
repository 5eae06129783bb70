package eppclient

import (
	"crypto/tls"
	"crypto/x509"
	"encoding/pem"
	"errors"
	"fmt"
	"net/netip"
	"os"
	"path/filepath"
	"testing"
	"time"
)

func TestDialErrorsNameTheStage(t *testing.T) {
	closed, stop := listen(&tls.Config{}, replying())
	stop()
	untrusted, misnamed := serve(t, replying()), serve(t, replying())
	untrusted.TLS.RootCAs = x509.NewCertPool()
	misnamed.TLS.ServerName = "other.example"
	demanding, stop := listen(&tls.Config{ClientAuth: tls.RequireAnyClientCert}, replying())
	defer stop()
	silent := serve(t, (*peer).awaitClose)
	silent.DialTimeout = time.Second
	const refusal = "Access denied\r\n"
	saying := func(text []byte) Config { return serve(t, func(p *peer) { _, _ = p.Write(text); p.awaitClose() }) }

	for _, test := range []struct {
		config Config
		stage  Stage
		text   string
	}{
		{closed, StageTCP, "allow-list"},
		{untrusted, StageTLS, "CA file"},
		{misnamed, StageTLS, "host name"},
		{serve(t, func(p *peer) { _, _ = p.NetConn().Write([]byte(refusal)); p.awaitClose() }), StageTLS, "did not answer in TLS"},
		{demanding, StageGreeting, "client certificate"},
		{silent, StageGreeting, "deadline exceeded"},
		{saying([]byte(refusal)), StageGreeting, `reads as "Acce"`},
		{saying(framed("<html/>")), StageGreeting, "no greeting"},
		{saying(framed(reply(CodeSessionLimitExceeded, ""))), StageGreeting, "too many sessions"},
	} {
		_, err := Dial(t.Context(), test.config)
		if failure, ok := errors.AsType[*DialError](err); !ok || failure.Stage != test.stage {
			t.Fatalf("got %v, want a failure at the %s stage", err, test.stage)
		}
		wantText(t, err.Error(), test.text, string(test.stage)+" stage", test.config.Address)
		wantOutcome(t, err, OutcomeNotSent)
	}
}

func TestConfigDefaults(t *testing.T) {
	for address, want := range map[string]string{
		"epp.example": "epp.example:700", "epp.example:3121": "epp.example:3121",
		"2001:db8::1": "[2001:db8::1]:700", "[2001:db8::1]": "[2001:db8::1]:700",
	} {
		if got := must(Config{Address: address}.withDefaults()); got.Address != want || got.MaxFrameSize != 4<<20 {
			t.Errorf("%s became %s, with frames up to %d", address, got.Address, got.MaxFrameSize)
		}
	}
	wantText(t, fmt.Sprint(errOf(Dial(t.Context(), Config{}))), "invalid Address")
}

func TestSourceAddress(t *testing.T) {
	seen := make(chan string, 1)
	config := serve(t, func(p *peer) { seen <- p.RemoteAddr().String(); replying()(p) })
	config.SourceAddress = netip.MustParseAddr("127.0.0.2")
	s, err := Dial(t.Context(), config)
	if failure, ok := errors.AsType[*os.SyscallError](err); ok && failure.Syscall == "bind" {
		t.Skip("this system has only one loopback address")
	}
	_ = must(s, err).Close()
	wantText(t, await(t, seen), "127.0.0.2:")
}

func writePEM(t *testing.T, path string, cert tls.Certificate) {
	t.Helper()
	text := append(pem.EncodeToMemory(&pem.Block{Type: "CERTIFICATE", Bytes: cert.Certificate[0]}),
		pem.EncodeToMemory(&pem.Block{Type: "PRIVATE KEY", Bytes: must(x509.MarshalPKCS8PrivateKey(cert.PrivateKey))})...)
	if err := os.WriteFile(path, text, 0o600); err != nil {
		t.Fatal(err)
	}
}

func TestClientCertificateIsSentThoughItsIssuerIsNotListed(t *testing.T) {
	_, otherIssuers := newCertificate("another authority")
	server, seen := &tls.Config{ClientAuth: tls.RequireAnyClientCert, ClientCAs: otherIssuers}, make(chan string, 2)
	dir := t.TempDir()
	caFile, certFile := filepath.Join(dir, "ca.pem"), filepath.Join(dir, "client.pem")
	config, stop := listen(server, func(p *peer) {
		p.send(usualGreeting())
		for _, cert := range p.ConnectionState().PeerCertificates {
			seen <- cert.Subject.CommonName
		}
		p.awaitClose()
	})
	defer stop()
	writePEM(t, caFile, server.Certificates[0])

	for i, name := range []string{"first", "renewed"} {
		cert, _ := newCertificate(name, x509.ExtKeyUsageServerAuth)
		writePEM(t, certFile, cert)
		if i == 0 {
			config.TLS = must(LoadTLS(caFile, certFile, ""))
		}
		dial(t, config)
		wantText(t, await(t, seen), name)
	}
	wantText(t, fmt.Sprint(config.TLS.Warnings(time.Now())), "clientAuth")
}

func TestLoadTLSNamesTheFault(t *testing.T) {
	missing := filepath.Join(t.TempDir(), "missing.pem")
	for cause, err := range map[string]error{
		"read the CA file":            errOf(LoadTLS(missing, "", "")),
		"holds no PEM certificate":    errOf(LoadTLS("doc.go", "", "")),
		"load the client certificate": errOf(LoadTLS("", missing, "")),
		"needs a client certificate":  errOf(LoadTLS("", "", missing)),
	} {
		wantText(t, fmt.Sprint(err), cause)
	}
}

func TestCertificateWarnings(t *testing.T) {
	start := time.Date(2030, 1, 1, 0, 0, 0, 0, time.UTC)
	cert := &x509.Certificate{NotBefore: start, NotAfter: start.AddDate(0, 0, 100), ExtKeyUsage: []x509.ExtKeyUsage{x509.ExtKeyUsageClientAuth}}
	for day, want := range map[int]string{-1: "not valid before", 69: "[]", 71: "expires on 2030-04-11", 101: "expired on 2030-04-11"} {
		wantText(t, fmt.Sprint(certificateWarnings(cert, start.AddDate(0, 0, day))), want)
	}
}
