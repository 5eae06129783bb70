package workflows

func registerRenewals(Registry) {}
