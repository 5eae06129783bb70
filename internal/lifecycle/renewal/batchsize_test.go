package renewal

import (
	"testing"

	"github.com/eppflow/eppflow/internal/testing/testenv"
)

func TestBatchSizes(t *testing.T) {
	const width = 4
	for _, c := range []struct {
		name string
		page int
		rate float64
		want []int
	}{
		{"they begin out of step", pageSize, 0, []int{1, 4, 7, 10, 12, 12}},
		{"a low rate keeps them small", pageSize, 8, []int{1, 2, 3, 4, 4, 4}},
		{"the lowest rate still makes progress", pageSize, 0.1, []int{1, 1, 1, 1, 1, 1}},
		{"they shrink towards the end", 30, 0, []int{1, 1, 2, 3, 2, 2, 2, 2, 1, 1}},
	} {
		var sizes []int
		for left := c.page; len(sizes) < len(c.want); {
			size := batchSize(len(sizes), left, width, c.rate)
			sizes, left = append(sizes, size), left-size
		}
		testenv.Want(t, c.name, sizes, c.want)
	}
}
