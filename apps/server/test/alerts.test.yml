# For `promtool test rules`: a server in good weather fires nothing, and one in bad weather fires every rule.
rule_files: [../alerts.yml]
evaluation_interval: 1m
tests:
  - interval: 1m
    input_series:
      - { series: 'up{job="estuary"}', values: 1+0x120 }
      - { series: 'estuary_gas_steps_left{role="relayer",chain="eth"}', values: 5000+0x120 }
      - { series: 'estuary_gas_money{role="relayer",chain="eth"}', values: 1-0.0001x120 }
      - { series: 'estuary_gas_price_gwei{chain="eth",of="going"}', values: 3+0x120 }
      - { series: 'estuary_gas_price_gwei{chain="eth",of="cap"}', values: 200+0x120 }
      - { series: 'estuary_expired_transfers{chain="eth"}', values: 0+0x120 }
      - { series: 'estuary_light_client_lag_blocks{chain="eth"}', values: 32+0x120 }
      - { series: 'estuary_near_height{of="indexed"}', values: 1+100x120 }
      - { series: estuary_keeper_budget_left, values: 1+0x120 }
    promql_expr_test:
      - { expr: ALERTS, eval_time: 2h, exp_samples: [] }

  - interval: 1m
    input_series:
      - { series: 'up{job="estuary"}', values: 0+0x120 }
      - { series: 'estuary_problems{part="stalled transfers"}', values: 1+0x120 }
      - { series: 'estuary_warnings{part="unclaimed fees"}', values: 1+0x120 }
      - { series: 'estuary_gas_steps_left{role="relayer",chain="eth"}', values: 49+0x120 }
      - { series: 'estuary_gas_money{role="relayer",chain="eth"}', values: 1-0.001x120 }
      - { series: 'estuary_gas_price_gwei{chain="eth",of="going"}', values: 160+0x120 }
      - { series: 'estuary_gas_price_gwei{chain="eth",of="cap"}', values: 200+0x120 }
      - { series: 'estuary_last_day_seconds{chain="eth"}', values: 345000-60x120 }
      - { series: 'estuary_expired_transfers{chain="eth"}', values: 1+0x120 }
      - { series: 'estuary_light_client_lag_blocks{chain="eth"}', values: 32+5x120 }
      - { series: 'estuary_near_height{of="indexed"}', values: 7+0x120 }
      - { series: 'estuary_events_total{result="unreadable"}', values: 1+0x120 }
      - { series: estuary_keeper_budget_left, values: 0+0x120 }
    promql_expr_test:
      - expr: count by (alertname) (ALERTS{alertstate="firing"})
        eval_time: 2h
        exp_samples:
          - { labels: '{alertname="EstuaryDown"}', value: 1 }
          - { labels: '{alertname="EstuaryTransfersStopped"}', value: 1 }
          - { labels: '{alertname="EstuaryNeedsAttention"}', value: 1 }
          - { labels: '{alertname="EstuaryGasMoneyLow"}', value: 1 }
          - { labels: '{alertname="EstuaryGasMoneyRunningOut"}', value: 1 }
          - { labels: '{alertname="EstuaryGasNearCap"}', value: 1 }
          - { labels: '{alertname="EstuaryLastDayNear"}', value: 1 }
          - { labels: '{alertname="EstuaryLastDayPassed"}', value: 1 }
          - { labels: '{alertname="EstuaryLightClientBehind"}', value: 1 }
          - { labels: '{alertname="EstuaryIndexStopped"}', value: 1 }
          - { labels: '{alertname="EstuaryEventsUnreadable"}', value: 1 }
          - { labels: '{alertname="EstuaryKeeperBudgetSpent"}', value: 1 }
