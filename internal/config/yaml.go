package config

import (
	"bytes"
	"errors"
	"io"
	"regexp"
	"strconv"
	"strings"

	"go.yaml.in/yaml/v3"
)

var (
	variable = regexp.MustCompile(`\$\{([A-Za-z_][A-Za-z0-9_]*)\}`)
	// Text copied from a web page has these where YAML needs plain spaces.
	noBreakSpace = regexp.MustCompile(`(?m)^ *(?:- +)*(?:-|[\w.-]+:? *)?\x{A0}`)
	codeFence    = regexp.MustCompile("(?m)^ *```")
	syntaxError  = regexp.MustCompile(`^(?s)(?:yaml: )?(?:line (\d+): )?(.*)$`)
)

// Braces cannot stand unquoted inside {a: b} or [a], where people write ${NAME}
// all the same. These private-use characters replace them during parsing.
const openBrace, closeBrace = "\U000F007B", "\U000F007D"

// parseYAML returns the root of the only document in data.
func parseYAML(data []byte) (*yaml.Node, error) {
	data, err := toUTF8(data)
	if err != nil {
		return nil, fileError(0, err.Error())
	}
	if found := noBreakSpace.FindIndex(data); found != nil {
		return nil, fileError(lineAfter(data[:found[0]]), "this line has a no-break space; type a plain space instead")
	}
	parser := yaml.NewDecoder(bytes.NewReader(variable.ReplaceAll(data, []byte("$$"+openBrace+"${1}"+closeBrace))))
	var root *yaml.Node
	for {
		var document yaml.Node
		switch err := parser.Decode(&document); {
		case errors.Is(err, io.EOF) && root == nil:
			return nil, fileError(0, noSettings)
		case errors.Is(err, io.EOF):
			restoreBraces(root, strings.NewReplacer(openBrace, "{", closeBrace, "}"))
			return root, nil
		case err != nil:
			return nil, explainSyntax(err, data)
		case isNull(document.Content[0]):
		case root != nil:
			return nil, fileError(document.Line, `a second YAML document starts here; remove the "---"`)
		default:
			root = document.Content[0]
		}
	}
}

func restoreBraces(node *yaml.Node, braces *strings.Replacer) {
	node.Value = braces.Replace(node.Value)
	for _, child := range node.Content {
		restoreBraces(child, braces)
	}
}

func isNull(node *yaml.Node) bool { return node.Kind == yaml.ScalarNode && node.Tag == "!!null" }

func lineAfter(text []byte) int { return bytes.Count(text, []byte("\n")) + 1 }

func fileError(line int, message string) error {
	return &Error{Problems: []Problem{{Line: line, Message: message}}}
}

func explainSyntax(err error, data []byte) error {
	parts := syntaxError.FindStringSubmatch(err.Error())
	line, _ := strconv.Atoi(parts[1])
	message := parts[2]
	// The parser would quote the anchor, which may be a password that starts with *.
	if anchor, ok := strings.CutPrefix(message, "unknown anchor '"); ok {
		anchor, _, _ = strings.Cut(anchor, "'")
		before, _, _ := bytes.Cut(data, []byte("*"+anchor))
		return fileError(lineAfter(before), "a value that starts with * refers to an anchor, and there is none of that name; put text in quotes")
	}
	if fence := codeFence.FindIndex(data); fence != nil {
		return fileError(lineAfter(data[:fence[0]]), "this line is a Markdown code fence; keep only the YAML inside it")
	}
	if bytes.Contains(data, []byte("\n\t")) {
		message += " (indent with spaces, not tabs)"
	}
	return fileError(line, "not valid YAML: "+message)
}
