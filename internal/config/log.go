package config

import "log/slog"

// Log says what is logged and how.
type Log struct {
	Level  slog.Level `yaml:"level"`
	Format LogFormat  `yaml:"format"`
	// EPPTrace logs every frame, with its secrets masked.
	EPPTrace bool `yaml:"epp_trace"`
}

// LogFormat is the shape of a log line.
type LogFormat string

// The log formats.
const (
	LogText LogFormat = "text"
	LogJSON LogFormat = "json"
)

func (l *Log) setDefaults() { *l = Log{Level: slog.LevelInfo, Format: LogText} }

func (l *Log) check(s section) { oneOf(s.at("format"), l.Format, LogText, LogJSON) }
