package api

import (
	"encoding/base64"
	"encoding/json"
	"hash/crc32"
	"maps"
	"time"
)

// page is part of a list.
type page[Item any] struct {
	Items      []Item `json:"items"`
	NextCursor string `json:"next_cursor,omitzero"`
}

// position is the sort key of the last item that the caller has seen. Rows that
// come or go between two requests therefore shift no others.
type position struct {
	Name string    `json:"name,omitzero"`
	At   time.Time `json:"at,omitzero"`
	ID   int64     `json:"id"`
}

// cursor needs no signature: a forged one only skips rows that its maker may read.
type cursor struct {
	position
	// List catches a cursor that is used with another path or other filters.
	List uint32 `json:"list"`
}

func listOf(c *call) uint32 {
	filters := maps.Clone(c.query.Values)
	filters.Del("cursor")
	filters.Del("limit")
	return crc32.ChecksumIEEE([]byte(c.request.URL.Path + "?" + filters.Encode()))
}

func parseCursor(c *call) (position, error) {
	text := c.query.Get("cursor")
	if text == "" {
		return position{}, nil
	}
	var given cursor
	data, err := base64.RawURLEncoding.DecodeString(text)
	if err != nil || json.Unmarshal(data, &given) != nil || given.List != listOf(c) || given.ID < 1 || hasNUL(given.Name) {
		return position{}, invalidf("the cursor is not a next_cursor of this list: keep the path and the filters as they were")
	}
	return given.position, nil
}

// fetchLimit is one more than a page holds, which shows whether the list goes on.
func (c *call) fetchLimit() int { return c.query.limit + 1 }

// paged makes a page of what was fetched. positionOf is given an index of items.
func paged[Item any](c *call, items []Item, positionOf func(i int) position) page[Item] {
	limit := c.query.limit
	if len(items) <= limit {
		return whole(items)
	}
	data, _ := json.Marshal(cursor{position: positionOf(limit - 1), List: listOf(c)}) // the items' own times encode
	return page[Item]{Items: items[:limit], NextCursor: base64.RawURLEncoding.EncodeToString(data)}
}

// whole makes a list's last or only page.
func whole[Item any](items []Item) page[Item] {
	if items == nil {
		items = []Item{}
	}
	return page[Item]{Items: items}
}
