{{- if .Values.monitoring.enabled }}
{{- $name := include "volition.name" . }}
{{- $labels := mustMerge (include "volition.labels" . | fromYaml) .Values.monitoring.labels }}
apiVersion: v1
kind: Service
metadata:
  name: {{ $name }}-metrics
  labels: {{- include "volition.selector" (dict "root" . "service" "metrics") | nindent 4 }}
spec:
  clusterIP: None
  selector: {{- include "volition.labels" . | nindent 4 }}
  ports:
    - { name: management, port: 8090, targetPort: management }
---
apiVersion: monitoring.coreos.com/v1
kind: ServiceMonitor
metadata:
  name: {{ $name }}
  labels: {{ toJson $labels }}
spec:
  # The job is then "volition", as the alerts expect.
  jobLabel: app.kubernetes.io/name
  selector:
    matchLabels: {{- include "volition.selector" (dict "root" . "service" "metrics") | nindent 6 }}
  endpoints:
    - port: management
      path: /actuator/prometheus
      interval: 10s
      relabelings:
        - sourceLabels: [__meta_kubernetes_pod_container_name]
          targetLabel: service
---
apiVersion: monitoring.coreos.com/v1
kind: PrometheusRule
metadata:
  name: {{ $name }}
  labels: {{ toJson $labels }}
spec: {{- .Files.Get "monitoring/alerts.yml" | nindent 2 }}
---
apiVersion: v1
kind: ConfigMap
metadata:
  name: {{ $name }}-dashboard
  labels:
    {{- include "volition.labels" . | nindent 4 }}
    grafana_dashboard: "1"
data:
  volition.json: {{ .Files.Get "monitoring/dashboard.json" | quote }}
{{- end }}
