package daemon

func (d *daemon) polling() ([]duty, error) { return nil, nil }
