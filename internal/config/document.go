package config

import (
	"errors"
	"reflect"
	"strings"

	"go.yaml.in/yaml/v3"
)

// noSettings is what [parseYAML] says of a file without a document.
const noSettings = "the file has no settings; it needs at least database.url and secret_key"

// Lines holds the line of each key of a file, by its path: "hosts[2].name".
type Lines map[string]int

// Of returns the line of a key, or else that of the nearest key around it.
func (l Lines) Of(key string) int {
	for l[key] == 0 && key != "" {
		key = key[:max(strings.LastIndexAny(key, ".["), 0)]
	}
	return l[key]
}

// ParseDocument reads some other YAML file as strictly as the configuration, and
// in the same encodings. What is wrong with it is an [*Error]. An empty file
// gives the zero value.
func ParseDocument[T any](data []byte) (document T, lines Lines, err error) {
	root, err := parseYAML(data)
	if invalid, ok := errors.AsType[*Error](err); ok && invalid.Problems[0].Message == noSettings {
		return document, nil, nil
	} else if err != nil {
		return document, nil, err
	}
	top := section{report: newReport(), line: root.Line}
	decoder{}.decode(top, root, reflect.ValueOf(&document).Elem())
	refuseBlanks(top, root, map[*yaml.Node]bool{})
	return document, top.report.lines, top.report.err()
}

// refuseBlanks reports keys without a value below the top level. They could mean
// "none" as well as "left out".
func refuseBlanks(s section, node *yaml.Node, seen map[*yaml.Node]bool) {
	node = unalias(node)
	if isNull(node) && strings.ContainsAny(s.key, ".[") {
		s.fail("has no value; give one, write [] for an empty list, or leave it out")
	}
	if seen[node] {
		return
	}
	seen[node] = true
	if node.Kind == yaml.MappingNode {
		for _, e := range entries(s, node) {
			refuseBlanks(s.at(e.key).foundOn(e.line), e.value, seen)
		}
		return
	}
	for i, item := range node.Content {
		refuseBlanks(s.item(i).foundOn(item.Line), item, seen)
	}
}
