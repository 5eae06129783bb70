package workflows

func registerSync(Registry) {}
