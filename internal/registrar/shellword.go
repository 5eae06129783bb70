package registrar

import (
	"regexp"
	"strings"
)

var plainWord = regexp.MustCompile(`^\w[\w.:/@+-]*$`)

// shellWord keeps a registry's text from becoming a command when it is pasted.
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
