package config

import (
	"errors"
	"io/fs"
	"maps"
	"os"
	"path/filepath"
	"reflect"
	"slices"
	"strings"

	"go.yaml.in/yaml/v3"

	"github.com/eppflow/eppflow/internal/secret"
)

const fileSuffix = "_file"

// decoder fills structs from YAML nodes. The YAML library's own decoding would
// quote secrets in its errors, and knows neither variables nor _file forms.
type decoder struct {
	dir string
}

// entry is one key of a mapping, with its value.
type entry struct {
	key   string
	line  int
	value *yaml.Node
}

func (d decoder) decode(s section, node *yaml.Node, into reflect.Value) {
	node = unalias(node)
	switch {
	case isScalar(into.Type()):
		d.decodeScalar(s, node, into)
	case into.Kind() == reflect.Pointer:
		into.Set(reflect.New(into.Type().Elem()))
		setDefaults(into.Elem())
		d.decode(s, node, into.Elem())
	case isNull(node):
	case into.Kind() == reflect.Slice:
		d.decodeList(s, node, into)
	case node.Kind != yaml.MappingNode && into.Kind() == reflect.Struct:
		s.fail("must hold keys, which are: %s", strings.Join(slices.Sorted(maps.Keys(fieldsOf(into))), ", "))
	case node.Kind != yaml.MappingNode:
		s.fail(`must hold named entries, each as "name:" with its settings below`)
	case into.Kind() == reflect.Map:
		d.decodeMap(s, node, into)
	default:
		d.decodeStruct(s, node, into)
	}
}

func (d decoder) decodeStruct(s section, node *yaml.Node, into reflect.Value) {
	fields := fieldsOf(into)
	all := entries(s, node)
	for _, e := range all {
		here := s.at(e.key).foundOn(e.line)
		plainKey := strings.TrimSuffix(e.key, fileSuffix)
		if field, ok := fields[e.key]; ok {
			d.decode(here, e.value, field)
			if plainKey != e.key && field.Kind() == reflect.String && field.String() != "" {
				field.SetString(d.resolve(field.String()))
			}
		} else if field, ok := fields[plainKey]; !ok || !holdsSecrets(field.Type()) {
			failUnknown(s, e, fields)
		} else if slices.ContainsFunc(all, func(other entry) bool { return other.key == plainKey }) {
			here.fail("give either %s or %s, not both", plainKey, e.key)
		} else {
			d.readSecret(s.at(plainKey).foundOn(e.line), e.value, field)
		}
	}
}

func (d decoder) decodeMap(s section, node *yaml.Node, into reflect.Value) {
	into.Set(reflect.MakeMap(into.Type()))
	for _, e := range entries(s, node) {
		value := reflect.New(into.Type().Elem()).Elem()
		setDefaults(value)
		d.decode(s.at(e.key).foundOn(e.line), e.value, value)
		into.SetMapIndex(reflect.ValueOf(e.key).Convert(into.Type().Key()), value)
	}
}

// decodeList takes a lone value as a list of one.
func (d decoder) decodeList(s section, node *yaml.Node, into reflect.Value) {
	items := node.Content
	if node.Kind != yaml.SequenceNode {
		items = []*yaml.Node{node}
	}
	into.Set(reflect.MakeSlice(into.Type(), len(items), len(items)))
	for i, item := range items {
		setDefaults(into.Index(i))
		d.decode(s.item(i).foundOn(item.Line), item, into.Index(i))
	}
}

// readSecret fills a secret from a file, or a list of them from its lines.
func (d decoder) readSecret(s section, node *yaml.Node, into reflect.Value) {
	var path string
	d.decode(s, node, reflect.ValueOf(&path).Elem())
	if path == "" {
		s.fail("the name of its file is empty")
		return
	}
	data, err := os.ReadFile(d.resolve(path))
	if err == nil {
		data, err = toUTF8(data)
	}
	// The path is left out, in case it is the secret itself under the wrong key.
	if failure, ok := errors.AsType[*fs.PathError](err); ok {
		err = failure.Err
	}
	text := strings.TrimRight(string(data), "\r\n")
	switch {
	case err != nil:
		s.fail("cannot read its file: %v", err)
	case into.Kind() == reflect.Slice:
		for line := range strings.FieldsSeq(text) {
			into.Set(reflect.Append(into, reflect.ValueOf(secret.Text(line))))
		}
	case text == "":
		s.fail("its file is empty")
	default:
		into.SetString(text)
	}
}

func (d decoder) resolve(path string) string {
	if rest, ok := strings.CutPrefix(path, "~/"); ok {
		if home, err := os.UserHomeDir(); err == nil {
			return filepath.Join(home, rest)
		}
	}
	if filepath.IsAbs(path) {
		return path
	}
	return filepath.Join(d.dir, path)
}

func holdsSecrets(t reflect.Type) bool {
	return t == reflect.TypeFor[secret.Text]() || t == reflect.TypeFor[[]secret.Text]()
}

func unalias(node *yaml.Node) *yaml.Node {
	if node.Kind == yaml.AliasNode {
		return node.Alias
	}
	return node
}

// entries lists a mapping's keys, followed by those that it merges in with "<<".
func entries(s section, mapping *yaml.Node) []entry {
	var all []entry
	lines := map[string]int{}
	queue := []*yaml.Node{mapping}
	enqueue := func(source *yaml.Node, line int) {
		source = unalias(source)
		if source.Kind != yaml.MappingNode {
			s.at("<<").foundOn(line).fail("must refer to a set of keys")
		} else if !slices.Contains(queue, source) {
			queue = append(queue, source)
		}
	}
	for i := 0; i < len(queue); i++ {
		for pair := range slices.Chunk(queue[i].Content, 2) {
			key, value := pair[0], pair[1]
			switch {
			case key.Tag == "!!merge" && value.Kind == yaml.SequenceNode:
				for _, source := range value.Content {
					enqueue(source, key.Line)
				}
			case key.Tag == "!!merge":
				enqueue(value, key.Line)
			case lines[key.Value] == 0:
				lines[key.Value] = key.Line
				all = append(all, entry{key: key.Value, line: key.Line, value: value})
			case i == 0:
				s.at(key.Value).foundOn(key.Line).fail("is already set on line %d", lines[key.Value])
			}
		}
	}
	return all
}

// fieldsOf returns a struct's settings by key.
func fieldsOf(v reflect.Value) map[string]reflect.Value {
	fields := map[string]reflect.Value{}
	for field, value := range v.Fields() {
		switch key, options, _ := strings.Cut(field.Tag.Get("yaml"), ","); {
		case options == "inline":
			maps.Copy(fields, fieldsOf(value))
		case key != "" && key != "-":
			fields[key] = value
		}
	}
	return fields
}

// setDefaults works from the inside out, so that an outer struct's defaults win.
func setDefaults(v reflect.Value) {
	if v.Kind() != reflect.Struct || isScalar(v.Type()) {
		return
	}
	for _, field := range fieldsOf(v) {
		setDefaults(field)
	}
	if area, ok := v.Addr().Interface().(interface{ setDefaults() }); ok {
		area.setDefaults()
	}
}
