# promtool test rules rules_test.yaml
# Each alert is silent while all is well, and fires once the trouble has lasted.
rule_files: [rules.yaml]
evaluation_interval: 1m
tests:
  - interval: 1m
    input_series:
      - {series: 'eppflow_build_info', values: 1x9 stale}
    alert_rule_test:
      - {alertname: EppflowDown, eval_time: 11m}
      - alertname: EppflowDown
        eval_time: 90m
        exp_alerts:
          - exp_labels: {severity: critical}
            exp_annotations:
              summary: No eppflow worker answers
              action: Nothing is polled. Read the worker's log; it names what stops it from starting.

  - interval: 1m
    input_series:
      - {series: 'eppflow_database_up{instance="a"}', values: 1x9 0x110}
    alert_rule_test:
      - {alertname: EppflowDatabaseDown, eval_time: 11m}
      - alertname: EppflowDatabaseDown
        eval_time: 90m
        exp_alerts:
          - exp_labels: {instance: a, severity: critical}
            exp_annotations:
              summary: a cannot read the database
              action: Messages wait at the registries and nothing reaches Slack. Run eppflow check, and restore PostgreSQL.

  - interval: 1m
    input_series:
      - {series: 'eppflow_temporal_up{instance="a"}', values: 1x9 0x110}
    alert_rule_test:
      - {alertname: EppflowTemporalDown, eval_time: 11m}
      - alertname: EppflowTemporalDown
        eval_time: 90m
        exp_alerts:
          - exp_labels: {instance: a, severity: critical}
            exp_annotations:
              summary: a cannot reach Temporal
              action: Polling and alerts go on, but transfers and renewals wait. Run eppflow check, and restore Temporal.

  - interval: 1m
    input_series:
      - {series: 'eppflow_registry_last_poll_timestamp_seconds{registry="example"}', values: 0+60x9 600x110}
    alert_rule_test:
      - {alertname: EppflowRegistryNotPolled, eval_time: 11m}
      - alertname: EppflowRegistryNotPolled
        eval_time: 90m
        exp_alerts:
          - exp_labels: {registry: example, severity: critical}
            exp_annotations:
              summary: The queue of example has not been read for 15 minutes
              action: Run eppflow check. If it passes, see that some worker has the role poll for this registry.

  - interval: 1m
    input_series:
      - {series: 'eppflow_poll_queue_depth{registry="example"}', values: 0x9 5+5x110}
    alert_rule_test:
      - {alertname: EppflowQueueNotDraining, eval_time: 11m}
      - alertname: EppflowQueueNotDraining
        eval_time: 90m
        exp_alerts:
          - exp_labels: {registry: example, severity: warning}
            exp_annotations:
              summary: The queue of example is not shrinking
              action: Run eppflow status for the last error. If there is none, raise commands_per_second or turn on pipelining.

  - interval: 1m
    input_series:
      - {series: 'eppflow_messages_oldest_age_seconds{registry="example"}', values: 0+60x120}
    alert_rule_test:
      - {alertname: EppflowMessagesNotApplied, eval_time: 11m}
      - alertname: EppflowMessagesNotApplied
        eval_time: 90m
        exp_alerts:
          - exp_labels: {registry: example, severity: critical}
            exp_annotations:
              summary: Messages from example are stored but not applied
              action: Their alerts are held up too. Look for "cannot apply stored messages" in the log of the worker that polls.

  - interval: 1m
    input_series:
      - {series: 'eppflow_messages_failed{registry="example"}', values: 0x9 1x110}
    alert_rule_test:
      - {alertname: EppflowMessagesFailed, eval_time: 11m}
      - alertname: EppflowMessagesFailed
        eval_time: 90m
        exp_alerts:
          - exp_labels: {registry: example, severity: warning}
            exp_annotations:
              summary: Messages from example could not be applied
              action: Read them with eppflow messages list --flagged, then run eppflow messages reprocess.

  - interval: 1m
    input_series:
      - {series: 'eppflow_alerts_oldest_age_seconds{channel="legal"}', values: 0x9 0+60x110}
    alert_rule_test:
      - {alertname: EppflowLegalAlertsUndelivered, eval_time: 11m}
      - alertname: EppflowLegalAlertsUndelivered
        eval_time: 90m
        exp_alerts:
          - exp_labels: {severity: critical}
            exp_annotations:
              summary: Legal alerts are not reaching Slack
              action: Read them with eppflow alerts list and tell the legal team yourself. Then run eppflow check.

  - interval: 1m
    input_series:
      - {series: 'eppflow_alerts_oldest_age_seconds{channel="operations"}', values: 0+60x120}
    alert_rule_test:
      - {alertname: EppflowAlertsUndelivered, eval_time: 11m}
      - alertname: EppflowAlertsUndelivered
        eval_time: 90m
        exp_alerts:
          - exp_labels: {severity: warning}
            exp_annotations:
              summary: Operations alerts are not reaching Slack
              action: Read them with eppflow alerts list. Run eppflow check, and see that some worker has the role outbox.

  - interval: 1m
    input_series:
      - {series: 'eppflow_wakeups_oldest_age_seconds', values: 0+60x120}
    alert_rule_test:
      - {alertname: EppflowWakeupsUndelivered, eval_time: 11m}
      - alertname: EppflowWakeupsUndelivered
        eval_time: 90m
        exp_alerts:
          - exp_labels: {severity: critical}
            exp_annotations:
              summary: Workflows are not being started
              action: Transfers and cases may miss deadlines. Run eppflow check, and see that some worker has the role outbox.

  - interval: 1m
    input_series:
      - {series: 'temporal_workflow_task_execution_failed_total{instance="a",workflow_type="Audit"}', values: 0+1x120}
      - {series: 'eppflow_build_info{instance="a"}', values: 1x120}
      - {series: 'temporal_workflow_task_execution_failed_total{instance="not-ours",workflow_type="Other"}', values: 0+1x120}
    alert_rule_test:
      - {alertname: EppflowWorkflowTasksFailing, eval_time: 11m}
      - alertname: EppflowWorkflowTasksFailing
        eval_time: 90m
        exp_alerts:
          - exp_labels: {workflow_type: Audit, severity: critical}
            exp_annotations:
              summary: Audit workflows cannot make progress
              action: Read the failure in the Temporal UI. If it began with an upgrade, report it; eppflow check finds a missing search attribute.

  - interval: 1m
    input_series:
      - {series: 'eppflow_webhooks_oldest_age_seconds{endpoint="billing"}', values: 0+60x120}
    alert_rule_test:
      - {alertname: EppflowWebhooksDelayed, eval_time: 11m}
      - alertname: EppflowWebhooksDelayed
        eval_time: 90m
        exp_alerts:
          - exp_labels: {endpoint: billing, severity: warning}
            exp_annotations:
              summary: Webhooks to billing have waited for an hour
              action: Run eppflow webhooks list for the error, and mend the receiver. Retries go on by themselves.

  - interval: 1m
    input_series:
      - {series: 'eppflow_webhooks_failed{endpoint="billing"}', values: 0x9 2x110}
    alert_rule_test:
      - {alertname: EppflowWebhooksFailed, eval_time: 11m}
      - alertname: EppflowWebhooksFailed
        eval_time: 90m
        exp_alerts:
          - exp_labels: {endpoint: billing, severity: warning}
            exp_annotations:
              summary: Webhooks to billing were given up
              action: Mend the receiver, then run eppflow webhooks redeliver.

  - interval: 1m
    input_series:
      - {series: 'eppflow_certificate_expiry_timestamp_seconds{registry="example"}', values: 1212600x120}
    alert_rule_test:
      - {alertname: EppflowCertificateExpiring, eval_time: 11m}
      - alertname: EppflowCertificateExpiring
        eval_time: 90m
        exp_alerts:
          - exp_labels: {registry: example, severity: warning}
            exp_annotations:
              summary: The client certificate for example expires within 14 days, or cannot be read
              action: Replace the file, and tell the registry if it pins certificates. No restart is needed.

  - interval: 1m
    input_series:
      - {series: 'eppflow_cases_oldest_age_seconds{registry="example"}', values: 10800+60x120}
    alert_rule_test:
      - {alertname: EppflowCaseUnacknowledged, eval_time: 59m}
      - alertname: EppflowCaseUnacknowledged
        eval_time: 90m
        exp_alerts:
          - exp_labels: {registry: example, severity: critical}
            exp_annotations:
              summary: A legal case at example has gone unacknowledged for four hours
              action: Find it with eppflow case list, and reach the legal team yourself. Whoever takes it on runs eppflow case ack.

  - interval: 1m
    input_series:
      - {series: 'eppflow_transfers_oldest_age_seconds{registry="example"}', values: 255600+60x120}
    alert_rule_test:
      - {alertname: EppflowTransferUndecided, eval_time: 59m}
      - alertname: EppflowTransferUndecided
        eval_time: 90m
        exp_alerts:
          - exp_labels: {registry: example, severity: warning}
            exp_annotations:
              summary: A transfer away at example has waited three days for a decision
              action: Silence approves it at its deadline. Find it with eppflow transfer list --open, then approve or reject it.

  # A series begins with its first failure, which is then no increase.
  - interval: 1m
    input_series:
      - {series: 'eppflow_api_requests_total{route="GET /v1/status",status="500"}', values: _x20 1x59 2x40}
      - {series: 'eppflow_api_requests_total{route="GET /v1/status",status="200"}', values: 0+5x120}
    alert_rule_test:
      - {alertname: EppflowAPIFailing, eval_time: 11m}
      - alertname: EppflowAPIFailing
        eval_time: 25m
        exp_alerts: &apiFailing
          - exp_labels: {route: GET /v1/status, severity: warning}
            exp_annotations:
              summary: The API has failed on GET /v1/status
              action: Look for "an API request failed" in the log of the workers with the role api, and report it.
      - {alertname: EppflowAPIFailing, eval_time: 60m}
      - {alertname: EppflowAPIFailing, eval_time: 90m, exp_alerts: *apiFailing}

  # A long queue that is being worked off is no trouble.
  - interval: 1m
    input_series:
      - {series: 'eppflow_poll_queue_depth{registry="example"}', values: 90000-500x120}
    alert_rule_test:
      - {alertname: EppflowQueueNotDraining, eval_time: 90m}
