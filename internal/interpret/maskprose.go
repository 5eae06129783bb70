package interpret

import (
	"regexp"
	"slices"
	"strings"
	"unicode"

	"github.com/eppflow/eppflow/eppclient"
)

const secretLabel = `(?:(?:auth(?:ori[sz]ation|entication)?|epp|transfer|access|api)[\s_-]*(?:code|info(?:rmation)?(?:[\s_-]*code)?|key|pw)|` +
	`pass(?:word|wort|phrase|code|wd)|token|\bsecret|\bpwd?|\bpin|\botp|\budai|\bsenha|contraseña|mot\s+de\s+passe|wachtwoord|kennwort|` +
	`verhuiscode|autorisierungscode|(?:c[óo]digo|codice|code|chave|clave)\s+(?:d[ei]\s+|d['’])?(?:auth|epp|autori[sz]\pL+|transfer\pL+|trasferimento))\b`

var (
	labelInText  = regexp.MustCompile(`(?i)` + secretLabel)
	labelFollows = regexp.MustCompile(`(?i)(\S+)\s+(?:is|as)\s+(?:your|the)\s+(?:new\s+)?` + secretLabel)
	// restOfName follows a label that is only a part of a name, as in token.example.
	restOfName = regexp.MustCompile(`^[\w-]*\.\pL{2,}(?:[\s.,;)"']|$)`)
	// nextWord matches separators, and then a quotation or a bare word.
	nextWord = regexp.MustCompile(`^((?:["']\s*[:=]|[\s:=>,(){\[]|-[\s>])*)("(?:[^"\\]|\\.)*"|'[^']*'|\S+)`)
)

// maxLabels bounds the search in one text, which is quadratic at worst. What
// comes after that many labels is hidden unread.
const maxLabels = 100

// maskProse hides the codes in sentences such as "The auth code for
// shop.example is x7Rk2". In doubt it hides a word too many.
func (m *masker) maskProse(text string) string {
	text = labelFollows.ReplaceAllStringFunc(text, func(match string) string {
		if word := strings.Fields(match)[0]; looksLikeCode(word) {
			return m.hide(word) + match[len(word):]
		}
		return match
	})
	var b strings.Builder
	for range maxLabels {
		label := labelInText.FindStringIndex(text)
		if label == nil {
			return b.String() + text
		}
		b.WriteString(text[:label[1]])
		text = text[label[1]:]
		if restOfName.MatchString(text[:min(len(text), maxName)]) {
			continue
		}
		if start, end, found := codeAfterLabel(text); found {
			b.WriteString(text[:start] + m.hide(text[start:end]))
			text = text[end:]
		} else {
			m.announced = true
		}
	}
	return b.String() + m.hide(text)
}

// codeAfterLabel finds the code in the text that follows "auth code" or the like.
func codeAfterLabel(text string) (start, end int, found bool) {
	const reach = 16 // words
	linked := true   // only linking words and names have come since the label
	previous := ""
	for i := range reach {
		match := nextWord.FindStringSubmatchIndex(text[end:])
		if match == nil {
			break
		}
		afterColon := strings.ContainsAny(text[end:end+match[3]], ":=>") || strings.HasSuffix(previous, ":")
		afterDash := strings.Contains(text[end:end+match[3]], "-")
		start, end = end+match[4], end+match[5]
		written := text[start:end]
		word := strings.ToLower(strings.Trim(written, `.,;:()"'`))
		quoted := len(written) > 2 && strings.ContainsRune(`"'`, rune(written[0])) && written[0] == written[len(written)-1]
		announced := afterColon || isCopula(previous) || afterDash && end == len(text)
		name, _, _ := strings.Cut(word, ":")

		switch {
		case isSecretName(strings.Trim(name, `"'`)) && (name != word || strings.HasSuffix(written, ":") || strings.HasPrefix(text[end:], ":")):
			return 0, 0, false // a label of its own, which the caller comes to next
		case isDomainName(name) && (!announced || isRegistrable(name) && (!afterColon || i > 0)):
			if name != word { // shop.example:x7Rk2
				return start + strings.IndexByte(written, ':') + 1, end, true
			}
		case !afterColon && (isLinkingWord(word) || isCopula(word)), isStateWord(word):
		case announced && (linked || quoted || previous != "reason:" && afterColon && end == len(text)), looksLikeCode(written), quoted && linked:
			if quoted {
				return start + 1, end - 1, true
			}
			return start, end, true
		default:
			linked = false
		}
		if word != "now" {
			previous = strings.ToLower(written)
		}
	}
	return 0, 0, false
}

func isCopula(word string) bool {
	return slices.Contains([]string{"is", "to", "ist", "lautet", "é", "es", "est", "è"}, word)
}

func isLinkingWord(word string) bool {
	return slices.Contains([]string{
		"for", "of", "the", "your", "this", "domain", "name", "contact", "new", "now", "has", "been", "was", "set", "reset", "changed",
		"für", "die", "de", "do", "del", "du", "para", "pour", "voor", "per", "o", "el", "le", "il", "het",
		"domínio", "dominio", "domaine", "domein",
	}, word)
}

// isStateWord reports whether a word says what became of a code.
func isStateWord(word string) bool {
	return slices.Contains([]string{"invalid", "incorrect", "wrong", "expired", "required", "missing", "not", "valid"}, word)
}

// looksLikeCode reports whether a word is neither a word of a language, nor a
// name, a date or a link.
func looksLikeCode(word string) bool {
	word = strings.Trim(word, `.,;:()[]"'`)
	if _, err := eppclient.ParseTime(word, nil); err == nil || len(word) < 5 || isDomainName(word) || strings.Contains(word, "://") {
		return false
	}
	mixedCase := strings.ContainsFunc(word[1:], unicode.IsUpper) && strings.ContainsFunc(word, unicode.IsLower)
	return mixedCase && !strings.HasPrefix(word, "server") && !strings.HasPrefix(word, "client") || strings.ContainsAny(word, "0123456789!#$%&*+=?^~")
}
