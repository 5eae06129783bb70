package cli

import (
	"errors"
	"io"
	"os"
	"strings"

	"golang.org/x/term"

	"github.com/eppflow/eppflow/internal/secret"
)

// readAuthInfo reads a code from a file or, for "-", from standard input or a
// prompt. It is never an argument, which others on the machine could see.
func (a *app) readAuthInfo(path string) (secret.Text, error) {
	const longest = 1000
	text, err := a.authInfoText(path, longest+1)
	if err != nil {
		return "", usagef("--auth-info-file: %w", err)
	}
	code := strings.TrimSpace(strings.TrimPrefix(string(text), "\ufeff"))
	if code == "" || len(text) > longest || strings.ContainsAny(code, "\x00\r\n") {
		return "", usagef("--auth-info-file: it must contain the authInfo, in UTF-8, and nothing else")
	}
	return secret.Text(code), nil
}

func (a *app) authInfoText(path string, limit int64) ([]byte, error) {
	if path != "-" {
		file, err := os.Open(path)
		if pathErr, ok := errors.AsType[*os.PathError](err); ok {
			// Someone may have given the code itself, so the name is not repeated.
			return nil, pathErr.Err
		}
		defer func() { _ = file.Close() }()
		return io.ReadAll(io.LimitReader(file, limit))
	}
	if keyboard, ok := a.In.(*os.File); ok && isTerminal(keyboard) {
		a.notef("Type the authInfo, which will not be shown:")
		return term.ReadPassword(int(keyboard.Fd()))
	}
	return io.ReadAll(io.LimitReader(a.In, limit))
}
