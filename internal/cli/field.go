package cli

import (
	"encoding/base64"
	"errors"
	"fmt"
	"io"
	"os"
	"strings"

	"github.com/spf13/cobra"

	"github.com/eppflow/eppflow/internal/registrar"
)

// maxFieldFile is more than any field takes, so that the profile's own limit is the one reported.
const maxFieldFile = 1 << 20

func fieldFlag(cmd *cobra.Command, fields *registrar.Fields) {
	const usage = "one of the registry's own fields, as `NAME=VALUE` (see: eppflow registry show). " +
		"NAME=@FILE reads the value from a file, and NAME=@base64:FILE encodes the file; may be repeated"
	cmd.Flags().Func("field", usage, func(text string) error {
		name, value, found := strings.Cut(text, "=")
		if !found || name == "" {
			return errors.New("write it as NAME=VALUE")
		}
		if _, repeated := (*fields)[name]; repeated {
			return fmt.Errorf("%s is given twice", name)
		}
		if *fields == nil {
			*fields = registrar.Fields{}
		}
		value, err := fieldValue(value)
		(*fields)[name] = value
		return err
	})
}

func fieldValue(text string) (string, error) {
	path, fromFile := strings.CutPrefix(text, "@")
	if !fromFile {
		return text, nil
	}
	path, encode := strings.CutPrefix(path, "base64:")
	file, err := os.Open(path)
	if err != nil {
		return "", err
	}
	defer file.Close()
	content, err := io.ReadAll(io.LimitReader(file, maxFieldFile))
	if encode {
		return base64.StdEncoding.EncodeToString(content), err
	}
	return strings.TrimSpace(strings.TrimPrefix(string(content), "\ufeff")), err
}
