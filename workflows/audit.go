package workflows

func registerAudit(Registry) {}
