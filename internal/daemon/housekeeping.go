package daemon

func (d *daemon) housekeeping() ([]duty, error) { return nil, nil }
