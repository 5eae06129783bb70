package ops

import (
	"testing"

	"github.com/eppflow/eppflow/internal/testenv"
)

func TestMain(m *testing.M) { testenv.Main(m) }
