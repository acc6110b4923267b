# Prometheus alert rules for Estuary's servers. Add this file to `rule_files`, and scrape /metrics as the job "estuary".
groups:
  - name: estuary
    rules:
      - alert: EstuaryDown
        expr: up{job="estuary"} == 0 or absent(up{job="estuary"})
        for: 2m
        labels: { severity: critical }
        annotations:
          summary: An Estuary server does not answer, so none of the other alerts can fire for it.

      - alert: EstuaryTransfersStopped
        expr: estuary_problems > 0
        for: 5m
        labels: { severity: critical }
        annotations:
          summary: "Transfers are held up: {{ $labels.part }}."
          description: /api/v1/health has the cause and the fix.

      - alert: EstuaryNeedsAttention
        expr: estuary_warnings{part!~".*gas money.*"} > 0
        for: 30m
        labels: { severity: warning }
        annotations:
          summary: "Health warns of: {{ $labels.part }}."
          description: /api/v1/health has the cause and the fix.

      - alert: EstuaryGasMoneyLow
        expr: estuary_gas_steps_left < 50
        for: 10m
        labels: { severity: warning }
        annotations:
          summary: "The {{ $labels.role }}'s balance on {{ $labels.chain }} pays for {{ $value }} more steps."

      - alert: EstuaryGasMoneyRunningOut
        expr: predict_linear(estuary_gas_money[6h], 24 * 3600) < 0
        for: 1h
        labels: { severity: warning }
        annotations:
          summary: "At this rate the {{ $labels.role }}'s balance on {{ $labels.chain }} is gone within a day."

      - alert: EstuaryGasNearCap
        expr: estuary_gas_price_gwei{of="going"} > ignoring(of) 0.75 * estuary_gas_price_gwei{of="cap"}
        for: 15m
        labels: { severity: warning }
        annotations:
          summary: "Gas on {{ $labels.chain }} costs {{ $value }} gwei. Above relayer.maxFeeGwei, deliveries wait."

      - alert: EstuaryLastDayNear
        expr: estuary_last_day_seconds < 4 * 24 * 3600
        labels: { severity: critical }
        annotations:
          summary: "A transfer from {{ $labels.chain }} is lost unless it is proved within {{ $value | humanizeDuration }}."
          description: /api/v1/health has its hash, and `estuary status` says why it waits.

      - alert: EstuaryLastDayPassed
        expr: estuary_expired_transfers > 0
        labels: { severity: critical }
        annotations:
          summary: "{{ $value }} transfers from {{ $labels.chain }} are past their last day, and have not reached NEAR."

      - alert: EstuaryLightClientBehind
        expr: estuary_light_client_lag_blocks > 150
        for: 15m
        labels: { severity: warning }
        annotations:
          summary: "The light client on NEAR is {{ $value }} blocks behind {{ $labels.chain }}."

      - alert: EstuaryIndexStopped
        expr: changes(estuary_near_height{of="indexed"}[5m]) == 0
        for: 5m
        labels: { severity: critical }
        annotations:
          summary: The index has read no NEAR block for ten minutes, so no payout is seen.

      - alert: EstuaryEventsUnreadable
        expr: estuary_events_total{result="unreadable"} > 0
        labels: { severity: warning }
        annotations:
          summary: The server has skipped events that it cannot read. It may be older than the exchange's code.

      - alert: EstuaryKeeperBudgetSpent
        expr: estuary_keeper_budget_left < 0.05
        for: 10m
        labels: { severity: warning }
        annotations:
          summary: "The keeper has {{ $value }} NEAR left of its day's budget. Without it, fees that are too low stay so."
