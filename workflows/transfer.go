package workflows

func registerTransfers(Registry) {}
