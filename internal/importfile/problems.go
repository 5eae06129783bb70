package importfile

import (
	"errors"
	"fmt"
	"strings"
)

const maxProblems = 20

var (
	errEmpty = errors.New("the file lists nothing")
	// errReported stands for a fault of the whole file that an earlier row has shown.
	errReported = errors.New("already reported")
)

// Problems is the error for a list with rows that cannot be read.
type Problems struct {
	First []Problem
	// More counts the problems beyond those listed.
	More int
}

// Problem is what is wrong on one line, or in one row of a sheet.
type Problem struct {
	Line int
	Err  error
}

func (p *Problems) add(line int, err error) {
	if len(p.First) == maxProblems {
		p.More++
		return
	}
	p.First = append(p.First, Problem{Line: line, Err: err})
}

func (p *Problems) Error() string {
	var lines []string
	for _, problem := range p.First {
		lines = append(lines, fmt.Sprintf("line %d: %v", problem.Line, problem.Err))
	}
	if p.More > 0 {
		lines = append(lines, fmt.Sprintf("and %d more", p.More))
	}
	return strings.Join(lines, "\n")
}

func problemAt(line int, err error) error { return &Problems{First: []Problem{{Line: line, Err: err}}} }
