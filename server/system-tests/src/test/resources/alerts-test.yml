# For promtool test rules.
rule_files: [../../../../../deploy/prometheus/alerts.yml]
tests:
  - interval: 1m
    input_series:
      - { series: 'up{job="pods", instance="replica"}', values: 1 1 0x20 }
      - { series: 'ringroute_workers{job="pods", instance="replica"}', values: 2 2 stale }
      - { series: 'up{job="pods", instance="stranger"}', values: 1 1 0x20 }
      - { series: 'up{job="ringroute", instance="never up"}', values: 0x22 }
    alert_rule_test:
      - alertname: RingrouteReplicaDown
        eval_time: 20m
        exp_alerts:
          - exp_labels: { severity: warning, job: pods, instance: replica }
            exp_annotations: { summary: replica does not answer. }
          - exp_labels: { severity: warning, job: ringroute, instance: never up }
            exp_annotations: { summary: never up does not answer. }
