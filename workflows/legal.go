package workflows

func registerLegal(Registry) {}
