package interpret

import (
	"cmp"
	"html"
	"regexp"
	"slices"
	"strings"
)

// masker hides the secrets in a frame. It works on the text rather than on the
// tree, so that the frame stays as it was written, and so that it reaches what
// no tree holds: comments, and the broken or too deeply nested parts.
type masker struct {
	count   int      // secrets hidden
	secrets []string // those that are worth looking for elsewhere
	repeats *strings.Replacer
	// announced is set after a label such as "auth code" whose value is still to come.
	announced bool
	nesting   int // of markup or JSON within text
}

var declaredEncoding = regexp.MustCompile(`^(\s*<\?xml[^>]*?encoding\s*=\s*["'])[^"'>]*`)

// maskFrame returns the frame with its secrets hidden, or nil if it has none.
func maskFrame(text string) []byte {
	if !mayHoldSecret(text) {
		return nil
	}
	var m masker
	masked := m.maskMarkup(text)
	if m.count == 0 {
		return nil
	}
	if len(m.secrets) > 0 {
		// The text may quote a code without saying what it is.
		slices.SortFunc(m.secrets, func(a, b string) int { return cmp.Or(len(b)-len(a), strings.Compare(a, b)) })
		var pairs []string
		for _, secret := range slices.Compact(m.secrets) {
			pairs = append(pairs, secret, hidden)
		}
		again := masker{repeats: strings.NewReplacer(pairs...)}
		masked = again.maskMarkup(text)
	}
	return []byte(declaredEncoding.ReplaceAllString(masked, "${1}UTF-8"))
}

// mayHoldSecret spares most frames the masker, which hides nothing unless it meets
// a hint of a secret or a reference that could spell one. The result's tag has
// such a hint in every frame, so it is passed over.
func mayHoldSecret(text string) bool {
	for rest := text; rest != ""; {
		piece, _ := nextPiece(rest)
		before, after := text[:len(text)-len(rest)], rest[len(piece):]
		if piece == `<result code="1301">` || piece == `<epp:result code="1301">` {
			return strings.Contains(text, "&") || mayNameSecret(before) || mayNameSecret(after)
		}
		rest = after
	}
	return true
}

// hide returns what stands in for a secret.
func (m *masker) hide(secret string) string {
	const shortestDistinct = 6 // a shorter code would also match ordinary words
	trimmed := strings.TrimSpace(secret)
	if strings.Trim(trimmed, "*") == "" {
		return secret
	}
	m.count++
	m.announced = false
	for _, form := range [...]string{trimmed, strings.TrimRight(trimmed, ".,;)")} {
		if len(form) >= shortestDistinct && len(form) <= maxName && !strings.Contains(form, " ") && !isDomainName(form) {
			m.secrets = append(m.secrets, form)
		}
	}
	return hidden
}

// openTag is an element that the masker is inside of.
type openTag struct {
	name, local string
	secret      bool
}

func (m *masker) maskMarkup(text string) string {
	var b strings.Builder
	b.Grow(len(text))
	open := make([]openTag, 1, 16)
	for text != "" {
		inside := open[len(open)-1]
		piece, kind := nextPiece(text)
		text = text[len(piece):]
		switch kind {
		case characters:
			b.WriteString(m.maskEscaped(piece, inside))
		case section:
			opening, content, closing := cutSection(piece)
			b.WriteString(opening + strings.ReplaceAll(m.maskContent(content, inside), "]]>", "]] >") + closing)
		case endTag:
			b.WriteString(piece)
			open = closeTag(open, tagName(piece))
		case startTag:
			masked, tag := m.maskTag(piece, inside)
			b.WriteString(masked)
			if strings.HasSuffix(piece, "/>") {
				continue
			}
			open = openWithin(open, tag)
			if content := wholeSecret(text, tag); content != "" {
				b.WriteString(m.hide(html.UnescapeString(content)))
				text = text[len(content):]
			}
		}
	}
	return b.String()
}

// wholeSecret returns all up to the end tag of a secret that was written with a
// bare "<" in it, as parts of that would otherwise pass for tags.
func wholeSecret(text string, tag openTag) string {
	if !tag.secret {
		return ""
	}
	content, _, closed := strings.Cut(text[:min(len(text), maxName)], "</"+tag.name)
	if !closed || !strings.Contains(content, "<") || containsAny(content, "</", "<![CDATA[", "/>") {
		return ""
	}
	return content
}

// tagReach is how many open tags the masker is sure to know of. It keeps a frame
// of stray tags from taking quadratic time, or many times its size in memory.
const tagReach = 256

// openWithin adds an open tag. If it forgets one that holds a secret, all that
// follows outside the known tags is taken for a secret.
func openWithin(open []openTag, tag openTag) []openTag {
	if len(open) == 2*tagReach {
		open[0].secret = slices.ContainsFunc(open[:tagReach], func(t openTag) bool { return t.secret })
		open = slices.Delete(open, 1, tagReach)
	}
	return append(open, tag)
}

func closeTag(open []openTag, name string) []openTag {
	for i := len(open) - 1; i > 0 && i > len(open)-tagReach; i-- {
		if open[i].name == name {
			return open[:i]
		}
	}
	return open
}

var attributeText = regexp.MustCompile(`([^\s=<"']+)\s*=\s*(?:"([^"]*)"?|'([^']*)'?|([^\s>]+))`)

// maskTag hides the secrets among a start tag's attributes, and says whether the
// element's content is one.
func (m *masker) maskTag(piece string, parent openTag) (string, openTag) {
	name := tagName(piece)
	tag := openTag{name: name, local: localPart(name)}
	suspect := mayNameSecret(piece)
	tag.secret = suspect && isSecretName(tag.local) || parent.secret && !isHarmlessName(tag.local)
	if suspect && containsAny(fold(tag.local), secretStems[:]...) && !tag.secret {
		m.announced = true // <authCodeNotice><code>
	}
	if !strings.Contains(piece, "=") || !suspect && !tag.secret && m.repeats == nil && !strings.Contains(piece, "&") {
		return piece, tag
	}

	attrs := attributeText.FindAllStringSubmatchIndex(piece, -1)
	for _, at := range attrs {
		start, end := attributeValue(at)
		tag.secret = tag.secret || isLabelAttribute(piece[at[2]:at[3]]) && isSecretLabel(piece[start:end]) && !isHarmlessName(tag.local)
	}
	var b strings.Builder
	done := 0
	for _, at := range attrs {
		name := piece[at[2]:at[3]]
		if strings.HasPrefix(name, "xmlns") || tag.local == "result" && name == "code" || isLabelAttribute(name) {
			continue
		}
		start, end := attributeValue(at)
		local := localPart(name)
		b.WriteString(piece[done:start])
		b.WriteString(m.maskEscaped(piece[start:end], openTag{local: local, secret: isSecretName(local) || tag.secret && !isHarmlessName(local)}))
		done = end
	}
	return b.String() + piece[done:], tag
}

func isLabelAttribute(name string) bool { return name == "name" || name == "key" || name == "type" }

// attributeValue returns the span of whichever form of value attributeText matched.
func attributeValue(match []int) (start, end int) {
	return max(match[4], match[6], match[8]), max(match[5], match[7], match[9])
}

var escaper = strings.NewReplacer("&", "&amp;", "<", "&lt;", ">", "&gt;", `"`, "&quot;", "'", "&apos;")

// maskEscaped leaves text without a secret exactly as it was written.
func (m *masker) maskEscaped(escaped string, inside openTag) string {
	if strings.TrimSpace(escaped) == "" {
		return escaped
	}
	plain := html.UnescapeString(escaped)
	if masked := m.maskContent(plain, inside); masked != plain {
		return escaper.Replace(masked)
	}
	return escaped
}

func (m *masker) maskContent(text string, inside openTag) string {
	if inside.secret || m.announced && holdsValue(inside.local) && !isDomainName(strings.TrimSpace(text)) {
		return m.hide(text)
	}
	if isStructural(inside.local) && !strings.ContainsAny(strings.TrimSpace(text), " \n") && !isSecretLabel(text) {
		return text
	}
	return m.maskText(text)
}

// holdsValue reports whether an element's name leaves it to a label to say what it holds.
func holdsValue(local string) bool {
	return slices.Contains([]string{"value", "val", "code", "key", "b", "strong"}, fold(local))
}

// isStructural reports whether a value says what happened to which object. Such
// a value survives a registrant's choice of the same word as a password.
func isStructural(local string) bool {
	switch local {
	case "name", "id", "roid", "s", "op", "state", "operation", "trStatus", "clID", "reID", "acID", "caseId", "hostObj":
		return true
	}
	return false
}

func (m *masker) maskText(text string) string {
	const deepest = 4
	markup := strings.Contains(text, "<") && containsAny(text, "</", "/>")
	if mayNameSecret(text) || markup && m.repeats != nil {
		if m.nesting == deepest {
			return m.hide(text)
		}
		m.nesting++
		text = m.maskSuspect(text, markup)
		m.nesting--
	}
	if m.repeats != nil && !markup {
		return m.repeats.Replace(text)
	}
	return text
}

func (m *masker) maskSuspect(text string, markup bool) string {
	if masked, ok := m.maskJSON(text); ok {
		return masked
	}
	if markup {
		return m.maskMarkup(text)
	}
	return m.maskProse(text)
}
