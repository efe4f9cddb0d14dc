global:
  scrape_interval: 5s
  evaluation_interval: 15s

rule_files:
  - alerts.yml

scrape_configs:
  - job_name: ringroute
    static_configs:
      - targets: ["ringroute-1:8080", "ringroute-2:8080"]
