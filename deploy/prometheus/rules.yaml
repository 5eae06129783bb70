# Alerts for what eppflow cannot report itself. Gauges from the database are the
# same on every replica, hence the max. docs/monitoring.md has a runbook entry for each.
groups:
  - name: eppflow
    rules:
      - alert: EppflowDown
        expr: absent(eppflow_build_info)
        for: 5m
        labels: {severity: critical}
        annotations:
          summary: "No eppflow worker answers"
          action: Nothing is polled. Read the worker's log; it names what stops it from starting.

      - alert: EppflowDatabaseDown
        expr: eppflow_database_up == 0
        for: 5m
        labels: {severity: critical}
        annotations:
          summary: "{{ $labels.instance }} cannot read the database"
          action: Messages wait at the registries and nothing reaches Slack. Run eppflow check, and restore PostgreSQL.

      - alert: EppflowTemporalDown
        expr: eppflow_temporal_up == 0
        for: 10m
        labels: {severity: critical}
        annotations:
          summary: "{{ $labels.instance }} cannot reach Temporal"
          action: Polling and alerts go on, but transfers and renewals wait. Run eppflow check, and restore Temporal.

      - alert: EppflowRegistryNotPolled
        expr: time() - max by (registry) (eppflow_registry_last_poll_timestamp_seconds) > 15 * 60
        for: 5m
        labels: {severity: critical}
        annotations:
          summary: "The queue of {{ $labels.registry }} has not been read for 15 minutes"
          action: Run eppflow check. If it passes, see that some worker has the role poll for this registry.

      - alert: EppflowQueueNotDraining
        expr: |
          min_over_time((max by (registry) (eppflow_poll_queue_depth))[30m:1m]) > 0
          and delta((max by (registry) (eppflow_poll_queue_depth))[30m:1m]) >= 0
        for: 30m
        labels: {severity: warning}
        annotations:
          summary: "The queue of {{ $labels.registry }} is not shrinking"
          action: Run eppflow status for the last error. If there is none, raise commands_per_second or turn on pipelining.

      - alert: EppflowMessagesNotApplied
        expr: max by (registry) (eppflow_messages_oldest_age_seconds) > 10 * 60
        for: 5m
        labels: {severity: critical}
        annotations:
          summary: "Messages from {{ $labels.registry }} are stored but not applied"
          action: Their alerts are held up too. Look for "cannot apply stored messages" in the log of the worker that polls.

      - alert: EppflowMessagesFailed
        expr: max by (registry) (eppflow_messages_failed) > 0
        for: 15m
        labels: {severity: warning}
        annotations:
          summary: "Messages from {{ $labels.registry }} could not be applied"
          action: Read them with eppflow messages list --flagged, then run eppflow messages reprocess.

      - alert: EppflowLegalAlertsUndelivered
        expr: max(eppflow_alerts_oldest_age_seconds{channel="legal"}) > 2 * 60
        for: 2m
        labels: {severity: critical}
        annotations:
          summary: "Legal alerts are not reaching Slack"
          action: Read them with eppflow alerts list and tell the legal team yourself. Then run eppflow check.

      - alert: EppflowAlertsUndelivered
        expr: max(eppflow_alerts_oldest_age_seconds{channel="operations"}) > 10 * 60
        for: 5m
        labels: {severity: warning}
        annotations:
          summary: "Operations alerts are not reaching Slack"
          action: Read them with eppflow alerts list. Run eppflow check, and see that some worker has the role outbox.

      - alert: EppflowWakeupsUndelivered
        expr: max(eppflow_wakeups_oldest_age_seconds) > 10 * 60
        for: 5m
        labels: {severity: critical}
        annotations:
          summary: "Workflows are not being started"
          action: Transfers and cases may miss deadlines. Run eppflow check, and see that some worker has the role outbox.

      - alert: EppflowWorkflowTasksFailing
        expr: sum by (workflow_type) (increase(temporal_workflow_task_execution_failed_total[15m]) and on (job, instance) eppflow_build_info) > 0
        for: 20m
        labels: {severity: critical}
        annotations:
          summary: "{{ $labels.workflow_type }} workflows cannot make progress"
          action: Read the failure in the Temporal UI. If it began with an upgrade, report it; eppflow check finds a missing search attribute.

      - alert: EppflowCaseUnacknowledged
        expr: max by (registry) (eppflow_cases_oldest_age_seconds) > 4 * 3600
        for: 5m
        labels: {severity: critical}
        annotations:
          summary: "A legal case at {{ $labels.registry }} has gone unacknowledged for four hours"
          action: Find it with eppflow case list, and reach the legal team yourself. Whoever takes it on runs eppflow case ack.

      - alert: EppflowTransferUndecided
        expr: max by (registry) (eppflow_transfers_oldest_age_seconds) > 3 * 86400
        for: 5m
        labels: {severity: warning}
        annotations:
          summary: "A transfer away at {{ $labels.registry }} has waited three days for a decision"
          action: Silence approves it at its deadline. Find it with eppflow transfer list --open, then approve or reject it.

      - alert: EppflowAPIFailing
        expr: |
          sum by (route) (increase(eppflow_api_requests_total{status="500"}[15m])) > 0
          or sum by (route) (eppflow_api_requests_total{status="500"} unless eppflow_api_requests_total offset 15m)
        labels: {severity: warning}
        annotations:
          summary: "The API has failed on {{ $labels.route }}"
          action: Look for "an API request failed" in the log of the workers with the role api, and report it.

      - alert: EppflowWebhooksDelayed
        expr: max by (endpoint) (eppflow_webhooks_oldest_age_seconds) > 60 * 60
        for: 10m
        labels: {severity: warning}
        annotations:
          summary: "Webhooks to {{ $labels.endpoint }} have waited for an hour"
          action: Run eppflow webhooks list for the error, and mend the receiver. Retries go on by themselves.

      - alert: EppflowWebhooksFailed
        expr: max by (endpoint) (eppflow_webhooks_failed) > 0
        for: 10m
        labels: {severity: warning}
        annotations:
          summary: "Webhooks to {{ $labels.endpoint }} were given up"
          action: Mend the receiver, then run eppflow webhooks redeliver.

      - alert: EppflowCertificateExpiring
        expr: min by (registry) (eppflow_certificate_expiry_timestamp_seconds) - time() < 14 * 86400
        for: 15m
        labels: {severity: warning}
        annotations:
          summary: "The client certificate for {{ $labels.registry }} expires within 14 days, or cannot be read"
          action: Replace the file, and tell the registry if it pins certificates. No restart is needed.
