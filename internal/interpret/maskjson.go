package interpret

import (
	"encoding/json"
	"strings"
)

// maskJSON hides the secrets in text if it ends with JSON, and keeps that valid.
func (m *masker) maskJSON(text string) (masked string, ok bool) {
	start := strings.IndexAny(text, "{[")
	if start < 0 {
		return "", false
	}
	parsed, ok := parseJSON(text[start:])
	if !ok {
		return "", false
	}
	before, hiddenSoFar := m.maskProse(text[:start]), m.count
	parsed = m.maskValue(parsed, m.announced && strings.HasSuffix(strings.TrimSpace(before), ":") && text[start] == '[')
	if m.count == hiddenSoFar {
		return before + text[start:], true
	}
	encoded, err := json.Marshal(parsed)
	return before + string(encoded), err == nil
}

func (m *masker) maskValue(parsed any, secret bool) any {
	switch v := parsed.(type) {
	case map[string]any:
		name, _ := v["name"].(string)
		key, _ := v["key"].(string)
		labelled := isSecretLabel(name) || isSecretLabel(key)
		for member, content := range v {
			v[member] = m.maskValue(content, isSecretName(member) || secret && !isHarmlessName(member) || labelled && member == "value")
		}
	case []any:
		for i, item := range v {
			v[i] = m.maskValue(item, secret)
		}
	case json.Number:
		if secret {
			return m.hide(v.String())
		}
	case string:
		if secret {
			return m.hide(v)
		}
		return m.maskText(v)
	}
	return parsed
}
