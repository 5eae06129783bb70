package api

import (
	"bytes"
	"encoding/json"
	"errors"
	"fmt"
	"io"
	"mime"
	"net/http"
	"reflect"
	"slices"
	"strings"
	"unicode/utf8"
)

const (
	maxBody = 1 << 20
	// maxDepth is well beyond that of any valid body.
	maxDepth = 16
)

// nothing is the body of a request that takes none.
type nothing struct{}

// readBody decodes a request's JSON. Its errors quote no value that could be an authInfo.
func readBody[Body any](r *http.Request) (body Body, _ error) {
	data, err := io.ReadAll(r.Body)
	if _, tooLarge := errors.AsType[*http.MaxBytesError](err); tooLarge {
		return body, problemf(http.StatusRequestEntityTooLarge, "the body is larger than %d bytes", maxBody)
	} else if err != nil {
		return body, invalidf("the body did not arrive in full")
	}
	if len(data) == 0 {
		return body, nil
	}
	if mediaType, _, _ := mime.ParseMediaType(r.Header.Get("Content-Type")); mediaType != "application/json" {
		return body, problemf(http.StatusUnsupportedMediaType, "the body needs the header Content-Type: application/json")
	}
	if err := vet(data); err != nil {
		return body, err
	}
	decoder := json.NewDecoder(bytes.NewReader(data))
	decoder.DisallowUnknownFields()
	err = decoder.Decode(&body)
	if mismatch, ok := errors.AsType[*json.UnmarshalTypeError](err); ok {
		return body, invalidField(memberPath(mismatch.Field), "must be "+describe(mismatch.Type))
	} else if err != nil {
		return body, invalidf("the body is not valid: %s", strings.TrimPrefix(err.Error(), "json: "))
	}
	return body, nil
}

// vet refuses what encoding/json would silently ignore or repair.
func vet(data []byte) error {
	if !clean(string(data)) {
		return invalidf("the body %s", unclean)
	}
	if syntax, ok := errors.AsType[*json.SyntaxError](json.Unmarshal(data, new(json.RawMessage))); ok {
		return invalidf("the body is not JSON: see byte %d", syntax.Offset)
	}
	decoder := json.NewDecoder(bytes.NewReader(data))
	decoder.UseNumber()
	if first, _ := decoder.Token(); first != json.Delim('{') {
		return invalidf("the body must be a JSON object")
	}
	return vetMembers(decoder, "", 1)
}

// vetMembers reads an object to its end. The syntax is known to be right.
func vetMembers(decoder *json.Decoder, prefix string, depth int) error {
	seen := map[string]bool{}
	for decoder.More() {
		token, _ := decoder.Token()
		name, _ := token.(string)
		switch {
		case !clean(name):
			return invalidf("the body %s", unclean)
		case name != strings.ToLower(name):
			return invalidField(prefix+name, "must be written in lower case")
		case seen[name]:
			return invalidField(prefix+name, "is given twice")
		}
		seen[name] = true
		if err := vetValue(decoder, prefix+name, depth); err != nil {
			return err
		}
	}
	_, err := decoder.Token()
	return err
}

func vetValue(decoder *json.Decoder, path string, depth int) error {
	token, _ := decoder.Token()
	text, _ := token.(string)
	switch {
	case depth > maxDepth:
		return invalidf("the body is nested too deeply")
	case !clean(text):
		return invalidField(path, unclean)
	// Elsewhere a null would be read as "left out": a case's "domains": null would release them all.
	case token == nil && path != "auto_renew":
		return invalidField(path, "cannot be null: give it a value, or leave it out")
	case token == json.Delim('{'):
		return vetMembers(decoder, path+".", depth+1)
	case token == json.Delim('['):
		for decoder.More() {
			if err := vetValue(decoder, path, depth+1); err != nil {
				return err
			}
		}
		_, err := decoder.Token()
		return err
	}
	return nil
}

const unclean = "holds a NUL, or text that is not valid UTF-8"

// clean reports whether PostgreSQL can store the text, and it is what was sent.
// The replacement character stands for both bad bytes and half a surrogate pair.
func clean(text string) bool { return !hasNUL(text) && !strings.ContainsRune(text, utf8.RuneError) }

func hasNUL(text string) bool { return strings.ContainsRune(text, 0) }

// memberPath drops the names of embedded structs, which encoding/json includes.
func memberPath(field string) string {
	return strings.Join(slices.DeleteFunc(strings.Split(field, "."), func(name string) bool { return name != strings.ToLower(name) }), ".")
}

func describe(t reflect.Type) string {
	if _, textual := reflect.PointerTo(t).MethodByName("UnmarshalText"); textual {
		return "a string"
	}
	switch t.Kind() {
	case reflect.String:
		return "a string"
	case reflect.Bool:
		return "true or false"
	case reflect.Slice:
		return "an array"
	case reflect.Struct, reflect.Map:
		return "an object"
	case reflect.Uint8, reflect.Uint16, reflect.Uint32:
		return fmt.Sprintf("a whole number from 0 to %d", uint64(1)<<t.Bits()-1)
	case reflect.Pointer:
		return describe(t.Elem())
	}
	return "a whole number"
}
