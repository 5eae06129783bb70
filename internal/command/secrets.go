package command

import (
	"encoding/json"
	"errors"
	"fmt"
	"maps"

	"github.com/eppflow/eppflow/eppclient"
	"github.com/eppflow/eppflow/internal/profile"
	"github.com/eppflow/eppflow/internal/registrar"
	"github.com/eppflow/eppflow/internal/secret"
)

// secrets are the parts of a transform that are stored encrypted.
type secrets struct {
	AuthInfo string           `json:"auth_info,omitzero"`
	Fields   registrar.Fields `json:"fields"`
}

// withFields tells secrets in JSON from a bare authInfo, in which XML allows no such byte.
const withFields = 0

// SealSecrets encrypts an authInfo and secret fields. It returns nil if there are none.
func SealSecrets(keys *secret.Keyring, authInfo eppclient.Secret, fields registrar.Fields) []byte {
	switch {
	case len(fields) > 0:
		packed, _ := json.Marshal(secrets{authInfo.Reveal(), fields}) // strings cannot fail
		return keys.Seal(append([]byte{withFields}, packed...))
	case authInfo.IsZero():
		return nil
	}
	return keys.Seal([]byte(authInfo.Reveal()))
}

// OpenSecrets puts what [SealSecrets] has encrypted into a transform.
func OpenSecrets(keys *secret.Keyring, sealed []byte, t *profile.Transform) error {
	if len(sealed) == 0 {
		return nil
	}
	packed, err := keys.Open(sealed)
	if err != nil {
		return fmt.Errorf("decrypt the authInfo: %w", err)
	}
	opened := secrets{AuthInfo: string(packed), Fields: maps.Clone(t.Values.Fields)}
	if len(packed) > 0 && packed[0] == withFields {
		opened.AuthInfo = ""
		if json.Unmarshal(packed[1:], &opened) != nil {
			return errors.New("the stored secrets cannot be read")
		}
	}
	t.AuthInfo, t.Values.Fields = eppclient.NewSecret(opened.AuthInfo), opened.Fields
	return nil
}
