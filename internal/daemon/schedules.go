package daemon

import "context"

func (d *daemon) keepSchedules(context.Context) error { return nil }
