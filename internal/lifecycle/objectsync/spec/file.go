package spec

import (
	"errors"

	"github.com/eppflow/eppflow/internal/config"
)

// File is a list that was read from YAML.
type File struct {
	List
	name  string
	lines config.Lines
}

// Parse reads a YAML file. Its name is for the errors.
func Parse(name string, data []byte) (File, error) {
	list, lines, err := config.ParseDocument[List](data)
	file := File{List: list, name: name, lines: lines}
	return file, file.Locate(err)
}

// Locate gives the problems in an error about the list their file and lines.
func (f File) Locate(err error) error {
	invalid, ok := errors.AsType[*config.Error](err)
	if !ok {
		return err
	}
	located := &config.Error{File: f.name}
	for _, problem := range invalid.Problems {
		if problem.Line == 0 {
			problem.Line = f.lines.Of(problem.Key)
		}
		located.Problems = append(located.Problems, problem)
	}
	return located
}
