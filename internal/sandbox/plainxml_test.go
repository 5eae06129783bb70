package sandbox

import (
	"slices"
	"strings"
	"testing"
)

var plainCommands = []string{
	`<?xml version="1.0" encoding="UTF-8"?>` + "\n" + `<epp xmlns="` + nsEPP + `"><command><poll op="ack" msgID="1"></poll><clTRID>a-1</clTRID></command></epp>`,
	`<?xml version="1.0" encoding="UTF-8" standalone="no"?><epp xmlns="e" xmlns:xsi="i" xsi:schemaLocation="e e.xsd"> <poll op="req" /> </epp>`,
	`<e:epp xmlns:e="e"><d:info xmlns:d="d" xmlns="f"> a <d:name>b</d:name> c <street2 xmlns=""/><g/></d:info></e:epp>` + "\n",
}

func sameNode(a, b *node) bool {
	return a.name == b.name && a.content == b.content && slices.Equal(a.attrs, b.attrs) && slices.EqualFunc(a.children, b.children, sameNode)
}

func TestUsualCommandsArePlain(t *testing.T) {
	for _, frame := range plainCommands {
		if parsePlainXML([]byte(frame)) == nil {
			t.Errorf("gave up on %s", frame)
		}
	}
}

func FuzzPlainParserAgreesWithEncodingXML(f *testing.F) {
	for _, frame := range slices.Concat(plainCommands, []string{
		`<a xmlns="e">&amp;</a>`, `<a xmlns="e">]]></a>`, "<a xmlns=\"e\">\r</a>", `<a xmlns="e"></ab>`, `<a xmlns="e" b="<"/>`, `<a xmlns="e"/><a/>`,
		`<xml:a xmlns:xml="e"/>`, `<xmlns xmlns="e"/>`, `<a xmlns="e"><b xmlns:c="c"/><c:d/></a>`, `<a xmlns="e">b<!-- -->c</a>`,
		strings.Repeat(`<a xmlns="e">`, maxDepth+1) + strings.Repeat(`</a>`, maxDepth+1),
	}) {
		f.Add([]byte(frame))
	}
	f.Fuzz(func(t *testing.T, frame []byte) {
		if plain := parsePlainXML(frame); plain != nil {
			if want, err := parseAnyXML(frame); err != nil || !sameNode(plain, want) {
				t.Errorf("encoding/xml reads %q otherwise (%v)", frame, err)
			}
		}
	})
}
