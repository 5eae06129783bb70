package eppclient

import (
	"crypto/tls"
	"crypto/x509"
	"encoding/pem"
	"errors"
	"fmt"
	"os"
	"strings"

	"github.com/youmark/pkcs8"
)

// The errors of [LoadTLS] and [LoadTLSWithPassphrase] wrap these when an encrypted key stays closed.
var (
	ErrPassphraseMissing = errors.New("the client key is encrypted, and no passphrase was given")
	ErrPassphraseWrong   = errors.New("the passphrase of the client key is wrong")
)

func loadKeyPair(certFile, keyFile string, passphrase Secret) (tls.Certificate, error) {
	certPEM, err := os.ReadFile(certFile)
	if err != nil {
		return tls.Certificate{}, err
	}
	keyPEM, err := os.ReadFile(keyFile)
	if err == nil {
		keyPEM, err = keyInClear(keyPEM, passphrase)
	}
	if err != nil {
		return tls.Certificate{}, err
	}
	return tls.X509KeyPair(certPEM, keyPEM)
}

// keyInClear returns PEM text whose first key is not encrypted.
func keyInClear(text []byte, passphrase Secret) ([]byte, error) {
	block, rest := pem.Decode(text)
	for block != nil && !strings.HasSuffix(block.Type, "PRIVATE KEY") {
		block, rest = pem.Decode(rest)
	}
	var decrypt func(*pem.Block, []byte) ([]byte, error)
	switch {
	case block == nil:
		return text, nil // crypto/tls says what is there instead
	case block.Type == "ENCRYPTED PRIVATE KEY":
		decrypt = decryptPKCS8
	case strings.Contains(block.Headers["Proc-Type"], "ENCRYPTED"):
		decrypt = decryptLegacyPEM
	default:
		return text, nil
	}
	if passphrase.IsZero() {
		return nil, ErrPassphraseMissing
	}
	der, err := decrypt(block, []byte(passphrase.Reveal()))
	if err != nil {
		return nil, err
	}
	return pem.EncodeToMemory(&pem.Block{Type: "PRIVATE KEY", Bytes: der}), nil
}

func decryptPKCS8(block *pem.Block, passphrase []byte) (der []byte, err error) {
	defer func() {
		if recover() != nil { // the library does not check the lengths that it passes to the cipher
			err = errors.New("the encrypted client key is damaged")
		}
	}()
	key, _, err := pkcs8.ParsePrivateKey(block.Bytes, passphrase)
	switch {
	case err == nil:
		return x509.MarshalPKCS8PrivateKey(key)
	case strings.Contains(err.Error(), "incorrect password"): // the library has no error value for it
		return nil, ErrPassphraseWrong
	}
	return nil, unknownEncryption(err)
}

func decryptLegacyPEM(block *pem.Block, passphrase []byte) ([]byte, error) {
	der, err := x509.DecryptPEMBlock(block, passphrase) //nolint:staticcheck // The format is weak, but registries issue keys in it.
	if err != nil && !errors.Is(err, x509.IncorrectPasswordError) {
		return nil, unknownEncryption(err)
	}
	// Only the padding is checked, which a wrong passphrase passes now and then.
	if err != nil || !isPrivateKey(der) {
		return nil, ErrPassphraseWrong
	}
	return der, nil
}

func isPrivateKey(der []byte) bool {
	_, notRSA := x509.ParsePKCS1PrivateKey(der)
	_, notEC := x509.ParseECPrivateKey(der)
	_, notPKCS8 := x509.ParsePKCS8PrivateKey(der)
	return notRSA == nil || notEC == nil || notPKCS8 == nil
}

func unknownEncryption(err error) error {
	return fmt.Errorf("the encryption of the client key cannot be read; convert the key with \"openssl pkcs8 -topk8 -v2 aes-256-cbc\": %w", err)
}
