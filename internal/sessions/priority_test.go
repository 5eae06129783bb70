package sessions

import "testing"

func TestLineServesByPriorityWithoutStarving(t *testing.T) {
	var l line
	for range 20 {
		for _, p := range []Priority{Bulk, Poll, Urgent} {
			l.join(&waiter{priority: p})
		}
	}
	got := ""
	for range 16 {
		got += l.next().priority.String()[:1]
	}
	if want := "uuuupbuuupbuuupb"; got != want {
		t.Errorf("served %s, want %s", got, want)
	}
}
