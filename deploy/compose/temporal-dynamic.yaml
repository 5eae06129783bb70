# Temporal's dynamic configuration. The file must exist; eppflow needs no setting in it.
{}
