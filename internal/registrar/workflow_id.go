package registrar

import (
	"crypto/sha256"
	"fmt"
	"strings"
)

// maxWorkflowID is the most bytes that every Temporal service takes.
const maxWorkflowID = 255

// workflowIDf formats a workflow's id. One that is too long ends in a hash of the whole.
func workflowIDf(format string, args ...any) string {
	id := fmt.Sprintf(format, args...)
	if len(id) <= maxWorkflowID {
		return id
	}
	sum := sha256.Sum256([]byte(id))
	end := fmt.Sprintf("~%x", sum[:12])
	return strings.ToValidUTF8(id[:maxWorkflowID-len(end)], "") + end
}
