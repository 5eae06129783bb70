package eppclient

import (
	"bufio"
	"bytes"
	"encoding/xml"
	"errors"
	"fmt"
	"io"
	"strings"
	"sync"
)

// customaryPrefix returns the prefix that the RFCs use for a namespace, or "".
// Any prefix is correct XML, but some servers accept only these.
func customaryPrefix(space string) string {
	switch space {
	case NamespaceEPP:
		return ""
	case NamespaceDomain:
		return "domain"
	case NamespaceHost:
		return "host"
	case NamespaceContact:
		return "contact"
	case NamespaceNetwork:
		return "ipnetwork"
	case NamespaceRGP:
		return "rgp"
	case NamespaceSecDNS:
		return "secDNS"
	case NamespaceFee:
		return "fee"
	case NamespaceLoginSec:
		return "loginSec"
	case NamespaceMaintenance:
		return "maint"
	case NamespaceLaunch:
		return "launch"
	case NamespaceAllocationToken:
		return "allocationToken"
	case NamespaceCharge:
		return "charge"
	}
	if strings.HasPrefix(space, feeDraft) {
		return "fee"
	}
	return ""
}

// MarshalXML writes e under its own name, secrets included.
func (e *Element) MarshalXML(enc *xml.Encoder, _ xml.StartElement) error {
	return e.encode(enc, "", "")
}

func (e *Element) encode(enc *xml.Encoder, parentSpace, defaultSpace string) error {
	if e == nil {
		return nil
	}
	start := xml.StartElement{Name: xml.Name{Local: e.Name.Local}}
	declare := func(name string) {
		start.Attr = append(start.Attr, xml.Attr{Name: xml.Name{Local: name}, Value: e.Name.Space})
	}
	if prefix := customaryPrefix(e.Name.Space); prefix != "" {
		start.Name.Local = prefix + ":" + e.Name.Local
		if e.Name.Space != parentSpace {
			declare("xmlns:" + prefix)
		}
	} else if e.Name.Space != defaultSpace {
		defaultSpace = e.Name.Space
		declare("xmlns")
	}
	start.Attr = append(start.Attr, e.Attr...)

	err := enc.EncodeToken(start)
	for _, child := range e.Children {
		err = errors.Join(err, enc.EncodeToken(xml.CharData(child.textBefore)), child.encode(enc, e.Name.Space, defaultSpace))
	}
	return errors.Join(err, enc.EncodeToken(xml.CharData(e.finalText())), enc.EncodeToken(start.End()))
}

// Unmarshal stores e in v by the rules of [xml.Unmarshal]. It is the way to
// read an extension into a type of your own.
func (e *Element) Unmarshal(v any) error {
	if e == nil {
		return errors.New("the element is missing")
	}
	text, err := xml.Marshal(e)
	if err != nil {
		return err
	}
	return xml.Unmarshal(text, v)
}

// MarshalText returns e as XML with its passwords and authInfo masked, which
// is how an Element appears in JSON and in logs.
func (e *Element) MarshalText() ([]byte, error) { return xml.Marshal(masked(e, nil)) }

// String returns e as XML with its passwords and authInfo masked.
func (e *Element) String() string {
	text, err := e.MarshalText()
	if err != nil {
		return fmt.Sprintf("(unprintable XML: %v)", err)
	}
	return string(text)
}

// Format prints the masked XML for every verb.
func (e *Element) Format(f fmt.State, _ rune) { _, _ = io.WriteString(f, e.String()) }

// encoderBuffers are lent to xml.NewEncoder, which would allocate 4 kB for every command.
var encoderBuffers = sync.Pool{New: func() any { return bufio.NewWriter(nil) }}

// encodeFrame returns a whole frame, so that it can leave in one write.
func encodeFrame(root *Element) ([]byte, error) {
	buf := bytes.NewBuffer(make([]byte, headerSize, 512))
	buf.WriteString(xml.Header)
	w, _ := encoderBuffers.Get().(*bufio.Writer)
	defer encoderBuffers.Put(w)
	w.Reset(buf)
	enc := xml.NewEncoder(w)
	if err := errors.Join(root.encode(enc, "", ""), enc.Flush()); err != nil {
		return nil, err
	}
	return sealFrame(buf.Bytes())
}
