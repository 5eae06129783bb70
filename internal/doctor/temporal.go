package doctor

import (
	"context"
	"errors"
	"log/slog"
	"maps"
	"slices"
	"strings"

	"go.temporal.io/api/serviceerror"
	"go.temporal.io/api/workflowservice/v1"
	"go.temporal.io/sdk/client"

	"github.com/eppflow/eppflow/internal/temporalutil"
)

func (c *checkup) temporal(ctx context.Context) []Finding {
	settings := c.config.Temporal
	unusable := func(err error, advice string) []Finding {
		return append([]Finding{failed(Temporal, err, advice)}, skipped(Temporal, SearchAttributes)...)
	}
	temporal, err := temporalutil.NewClient(settings, slog.New(slog.DiscardHandler), nil)
	if err != nil {
		return unusable(err, "correct the files under temporal.tls")
	}
	defer temporal.Close()
	if _, err := temporal.CheckHealth(ctx, nil); err != nil {
		return unusable(err, "check that Temporal is running at "+settings.Address+", and temporal.tls and temporal.api_key; polling and alerts work without it")
	}
	_, err = temporal.WorkflowService().DescribeNamespace(ctx, &workflowservice.DescribeNamespaceRequest{Namespace: settings.Namespace})
	if _, missing := errors.AsType[*serviceerror.NamespaceNotFound](err); missing {
		return unusable(err, "correct temporal.namespace, or run: temporal operator namespace create --namespace "+settings.Namespace)
	} else if err != nil {
		return unusable(err, "give temporal.api_key or the certificate in temporal.tls access to the namespace "+settings.Namespace)
	}
	return []Finding{
		passed(Temporal, "namespace %s at %s", settings.Namespace, settings.Address),
		searchAttributes(ctx, temporal, settings.Namespace),
	}
}

func searchAttributes(ctx context.Context, temporal client.Client, namespace string) Finding {
	missing, err := temporalutil.MissingAttributes(ctx, temporal, namespace)
	if _, denied := errors.AsType[*serviceerror.PermissionDenied](err); denied {
		return warning(SearchAttributes, "not allowed to list them, so eppflow run cannot register them either",
			"have the namespace's administrator create those in docs/operations.md: workflows stall without them")
	} else if err != nil {
		return failedWithRemedy(SearchAttributes, err, "check that Temporal's visibility store is up")
	}
	if len(missing) == 0 {
		return passed(SearchAttributes, "all are registered")
	}
	var names []string
	for _, name := range slices.Sorted(maps.Keys(missing)) {
		names = append(names, name+" ("+missing[name].String()+")")
	}
	return warning(SearchAttributes, "not registered yet: "+strings.Join(names, ", "), "start eppflow run, which registers them")
}
