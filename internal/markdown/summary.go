package markdown

import "strings"

// maxSummary is Temporal's limit, in bytes.
const maxSummary = 200

// Summary is [Text] for a workflow's summary. It escapes as little as it can, and
// cuts the rest to Temporal's limit.
func Summary(text string) string {
	const ellipsis = "…"
	text = Line(text)
	var out strings.Builder
	for i, r := range text {
		piece := string(r)
		startsLink := strings.HasPrefix(text[i:], "://") || r == '.' && strings.EqualFold(text[max(i-3, 0):i], "www")
		if startsLink || strings.ContainsRune("\\`*_[]<>&#|~@", r) {
			piece = `\` + piece
		}
		if out.Len()+len(piece) > maxSummary-len(ellipsis) {
			return out.String() + ellipsis
		}
		out.WriteString(piece)
	}
	return out.String()
}
