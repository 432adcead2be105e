global:
  scrape_interval: 5s
  evaluation_interval: 5s

rule_files: [alerts.yml]

scrape_configs:
  - job_name: volition
    metrics_path: /actuator/prometheus
    # By name, so that every instance of a scaled service is found.
    dns_sd_configs:
      - names: [acquisition, dsp, decision, actuator, api]
        type: A
        port: 8080
        refresh_interval: 5s
    relabel_configs:
      - source_labels: [__meta_dns_name]
        target_label: service
