package eppclient

import (
	"crypto/rand"
	"crypto/rsa"
	"crypto/tls"
	"crypto/x509"
	"encoding/pem"
	"errors"
	"fmt"
	"os"
	"path/filepath"
	"strings"
	"testing"
	"time"

	"github.com/youmark/pkcs8"
)

func rsaCertificate() (tls.Certificate, *x509.CertPool) {
	model, _ := newCertificate("rsa")
	template := &x509.Certificate{SerialNumber: model.Leaf.SerialNumber, NotBefore: model.Leaf.NotBefore, NotAfter: model.Leaf.NotAfter, IPAddresses: model.Leaf.IPAddresses}
	key := must(rsa.GenerateKey(rand.Reader, 2048))
	der := must(x509.CreateCertificate(rand.Reader, template, template, key.Public(), key))
	pool := x509.NewCertPool()
	pool.AddCert(must(x509.ParseCertificate(der)))
	return tls.Certificate{Certificate: [][]byte{der}, PrivateKey: key}, pool
}

func TestEncryptedClientKey(t *testing.T) {
	cert, _ := rsaCertificate()
	der := x509.MarshalPKCS1PrivateKey(cert.PrivateKey.(*rsa.PrivateKey))
	for _, key := range []*pem.Block{
		must(x509.EncryptPEMBlock(rand.Reader, "RSA PRIVATE KEY", der, []byte(password), x509.PEMCipher3DES)), //nolint:staticcheck // It is the format under test.
		{Type: "ENCRYPTED PRIVATE KEY", Bytes: must(pkcs8.MarshalPrivateKey(cert.PrivateKey, []byte(password), nil))},
	} {
		file := filepath.Join(t.TempDir(), "client.pem")
		text := append(pem.EncodeToMemory(&pem.Block{Type: "CERTIFICATE", Bytes: cert.Certificate[0]}), pem.EncodeToMemory(key)...)
		if err := os.WriteFile(file, text, 0o600); err != nil {
			t.Fatal(err)
		}
		wantEqual(t, errors.Is(errOf(LoadTLS("", file, "")), ErrPassphraseMissing), true)
		wantEqual(t, errors.Is(errOf(LoadTLSWithPassphrase("", file, "", NewSecret("other"))), ErrPassphraseWrong), true)

		config, stop := listen(&tls.Config{ClientAuth: tls.RequireAnyClientCert}, replying())
		t.Cleanup(stop)
		config.TLS.GetClientCertificate = must(LoadTLSWithPassphrase("", file, "", NewSecret(password))).GetClientCertificate
		dial(t, config)
	}
}

func TestLegacyTLSNeedsTheOptIn(t *testing.T) {
	cert, roots := rsaCertificate()
	for version, suite := range map[uint16]uint16{
		tls.VersionTLS10: tls.TLS_RSA_WITH_3DES_EDE_CBC_SHA,
		tls.VersionTLS11: tls.TLS_ECDHE_RSA_WITH_AES_128_CBC_SHA,
		tls.VersionTLS12: tls.TLS_RSA_WITH_AES_128_CBC_SHA256,
	} {
		old := &tls.Config{Certificates: []tls.Certificate{cert}, MinVersion: version, MaxVersion: version, CipherSuites: []uint16{suite}}
		config, stop := listen(&tls.Config{GetConfigForClient: func(*tls.ClientHelloInfo) (*tls.Config, error) { return old, nil }}, replying())
		t.Cleanup(stop)
		wantText(t, fmt.Sprint(errOf(Dial(t.Context(), config))), "TLS stage", "only old TLS versions or ciphers")
		wantEqual(t, len(config.TLS.Warnings(time.Now())), 0)

		config.TLS.AllowLegacy = true
		wantText(t, fmt.Sprint(errOf(Dial(t.Context(), config))), "unknown authority")
		config.TLS.RootCAs = roots
		wantEqual(t, dial(t, config).ConnectionState().CipherSuite, suite)
		wantText(t, strings.Join(config.TLS.Warnings(time.Now()), ""), "old TLS versions and ciphers are allowed")
	}
}
