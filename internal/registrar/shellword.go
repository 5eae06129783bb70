package registrar

import (
	"regexp"
	"strings"
)

var plainWord = regexp.MustCompile(`^\w[\w.:/@+-]*$`)

// shellWord quotes a registry's text, so that it is safe to paste into a shell.
func shellWord(text string) string {
	if plainWord.MatchString(text) {
		return text
	}
	quoted := "'" + strings.ReplaceAll(text, "'", `'\''`) + "'"
	if strings.HasPrefix(text, "-") {
		return "-- " + quoted
	}
	return quoted
}
