package config

import (
	"bytes"
	"errors"
	"reflect"
	"slices"
	"strings"

	"go.yaml.in/yaml/v3"
)

// Excerpt is some top-level sections of a config file, fit for pasting into a
// file in another folder: paths are absolute, and ${NAME} is left as it is so
// that no secret moves from the environment to the disk.
type Excerpt struct {
	YAML []byte
	// Taken and Ignored name the file's sections.
	Taken, Ignored []string
}

// ReadExcerpt reads and checks the wanted sections of the file at path.
func ReadExcerpt(path string, wanted ...string) (Excerpt, error) {
	return parseFile(path, func(data []byte, dir string) (Excerpt, error) { return decoder{dir: dir}.excerpt(data, wanted) })
}

func (d decoder) excerpt(data []byte, wanted []string) (Excerpt, error) {
	root, err := parseYAML(data)
	if err != nil {
		return Excerpt{}, err
	}
	if root.Kind != yaml.MappingNode {
		return Excerpt{}, fileError(root.Line, "must hold keys, such as: "+strings.Join(wanted, ", "))
	}
	cfg := reflect.ValueOf(new(Config)).Elem()
	setDefaults(cfg)
	fields, top := fieldsOf(cfg), section{report: newReport()}

	var excerpt Excerpt
	var taken []entry
	for _, e := range entries(top, root) {
		here := top.at(e.key).foundOn(e.line)
		if _, known := fields[strings.TrimSuffix(e.key, fileSuffix)]; !known {
			failUnknown(top, e, fields)
		} else if !slices.Contains(wanted, e.key) || isNull(e.value) {
			excerpt.Ignored = append(excerpt.Ignored, e.key)
		} else {
			d.decode(here, e.value, fields[e.key])
			check(here, fields[e.key])
			excerpt.Taken, taken = append(excerpt.Taken, e.key), append(taken, e)
		}
	}
	if err := top.report.err(); err != nil || len(taken) == 0 {
		return excerpt, err
	}

	var text bytes.Buffer
	encoder := yaml.NewEncoder(&text)
	encoder.SetIndent(2)
	err = errors.Join(encoder.Encode(d.portableMapping(top, taken)), encoder.Close())
	excerpt.YAML = text.Bytes()
	return excerpt, err
}

// portable copies a checked value, expanding its aliases, whose anchors may
// be in sections that are not copied.
func (d decoder) portable(s section, key string, node *yaml.Node) *yaml.Node {
	node = unalias(node)
	if node.Kind == yaml.MappingNode {
		return d.portableMapping(s, entries(s, node))
	}
	copied := &yaml.Node{Kind: node.Kind, Tag: node.Tag, Value: node.Value}
	for _, item := range node.Content {
		copied.Content = append(copied.Content, d.portable(s, "", item))
	}
	if path, _ := expand(node.Value); strings.HasSuffix(key, fileSuffix) && path != "" && !isNull(node) {
		copied.SetString(strings.ReplaceAll(d.resolve(path), "${", "$${"))
	}
	return copied
}

func (d decoder) portableMapping(s section, all []entry) *yaml.Node {
	mapping := &yaml.Node{Kind: yaml.MappingNode}
	for _, e := range all {
		key := new(yaml.Node)
		key.SetString(e.key)
		mapping.Content = append(mapping.Content, key, d.portable(s, e.key, e.value))
	}
	return mapping
}
