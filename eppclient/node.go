package eppclient

import (
	"encoding/xml"
	"math"
	"regexp"
	"slices"
	"strconv"
	"strings"
	"unicode/utf8"
)

// node builds part of a command. Methods that take a field check the value
// against the schema, and name that field when they refuse it.
type node struct {
	element *Element
	*command
}

const unbounded = math.MaxInt

// roidPattern is eppcom:roidType. In XML Schema, \w is all but punctuation, separators and "other".
var roidPattern = regexp.MustCompile(`^[\pL\pM\pN\pS_]{1,80}-[\pL\pM\pN\pS]{1,8}$`)

// add appends a child in n's namespace and returns it.
func (n node) add(local string) node {
	child := n.newNode(n.element.Name.Space, local)
	n.element.Children = append(n.element.Children, child.element)
	return child
}

// optional appends a child unless fill leaves it empty, and reports whether it did.
func (n node) optional(local string, fill func(node)) bool {
	child := n.newNode(n.element.Name.Space, local)
	fill(child)
	if len(child.element.Children) == 0 {
		return false
	}
	n.element.Children = append(n.element.Children, child.element)
	return true
}

func (n node) text(local, value string) node {
	child := n.add(local)
	child.element.Text = value
	return child
}

func (n node) number(local string, value int64) node {
	return n.text(local, strconv.FormatInt(value, 10))
}

// attr sets an attribute unless value is empty, and returns n.
func (n node) attr(name, value string) node {
	if value != "" {
		n.element.Attr = append(n.element.Attr, xml.Attr{Name: xml.Name{Local: name}, Value: value})
	}
	return n
}

func (n node) token(local, field, value string, shortest, longest int) node {
	n.checkToken(field, value, shortest, longest)
	return n.text(local, value)
}

func (n node) line(local, field, value string, shortest, longest int) node {
	n.checkLine(field, value, shortest, longest)
	return n.text(local, value)
}

// longestIssued limits ids and passwords. The schemas allow 16 characters, but registries issue longer ones.
const longestIssued = 255

// id appends an eppcom:clIDType.
func (n node) id(local, field, value string) node {
	return n.token(local, field, value, 3, longestIssued)
}

// hostname appends a domain or host name as A-labels.
func (n node) hostname(local, field, value string) node {
	ascii, err := NormalizeName(value)
	if err != nil {
		n.refuse(field, "%v", err)
	}
	return n.text(local, ascii)
}

func (n node) secret(local, field string, value Secret) node {
	n.remember(value)
	return n.line(local, field, value.Reveal(), 0, unbounded)
}

func (c *command) checkROID(field, value string) {
	if !roidPattern.MatchString(value) {
		c.refuse(field, "%q is not a repository object id such as EXAMPLE1-REP", value)
	}
}

// checkLine checks a normalizedString. It never quotes the value, which may be secret.
func (c *command) checkLine(field, value string, shortest, longest int) {
	switch length := utf8.RuneCountInString(value); {
	case !isXMLText(value) || strings.ContainsAny(value, "\t\r\n"):
		c.refuse(field, "has a control character or is not UTF-8")
	case shortest > 0 && trimSpace(value) == "":
		c.refuse(field, "is required")
	case length < shortest:
		c.refuse(field, "is shorter than %d characters", shortest)
	case length > longest:
		c.refuse(field, "is longer than %d characters", longest)
	}
}

// checkToken also refuses the spaces that a server would silently drop from a token.
func (c *command) checkToken(field, value string, shortest, longest int) {
	c.checkLine(field, value, shortest, longest)
	if value != trimSpace(value) || strings.Contains(value, "  ") {
		c.refuse(field, "has leading, trailing or repeated spaces")
	}
}

func (c *command) checkCount(field string, count, fewest, most int) {
	switch {
	case count < fewest:
		c.refuse(field, "needs at least %d", fewest)
	case count > most:
		c.refuse(field, "has more than %d", most)
	}
}

// oneOf checks a value against an enumeration and returns it.
func oneOf[T ~string](c *command, field string, value T, allowed ...T) string {
	if !slices.Contains(allowed, value) {
		c.refuse(field, "%q is not one of %q", value, allowed)
	}
	return string(value)
}

func indexed(field string, i int) string { return field + "[" + strconv.Itoa(i) + "]" }
