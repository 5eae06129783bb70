package workflows

func registerPending(Registry) {}
