apiVersion: 1
providers:
  - name: Volition
    options:
      path: /etc/grafana/dashboards
