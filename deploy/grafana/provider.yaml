apiVersion: 1
providers:
  - name: Ringroute
    type: file
    options:
      path: /etc/grafana/dashboards
