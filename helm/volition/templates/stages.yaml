{{- range $service := list "dsp" "decision" }}
{{- $stage := dict "root" $ "service" $service }}
{{- $name := printf "%s-%s" (include "volition.name" $) $service }}
{{- $own := get $.Values $service }}
{{ include "volition.deployment" $stage }}
---
apiVersion: policy/v1
kind: PodDisruptionBudget
metadata:
  name: {{ $name }}
  labels: {{- include "volition.selector" $stage | nindent 4 }}
spec:
  maxUnavailable: 1
  selector:
    matchLabels: {{- include "volition.selector" $stage | nindent 6 }}
{{- if $own.autoscaling.enabled }}
{{- if lt (int $own.autoscaling.maxReplicas) (int $own.replicas) }}
{{- fail (printf "%s.autoscaling.maxReplicas is below its replicas" $service) }}
{{- end }}
---
apiVersion: autoscaling/v2
kind: HorizontalPodAutoscaler
metadata:
  name: {{ $name }}
  labels: {{- include "volition.selector" $stage | nindent 4 }}
spec:
  scaleTargetRef: { apiVersion: apps/v1, kind: Deployment, name: {{ $name }} }
  minReplicas: {{ $own.replicas }}
  maxReplicas: {{ $own.autoscaling.maxReplicas }}
  metrics:
    - type: Resource
      resource:
        name: cpu
        target: { type: Utilization, averageUtilization: {{ $own.autoscaling.cpuPercent }} }
  behavior:
    # A starting JVM is busy, which must not start another.
    scaleUp: { stabilizationWindowSeconds: 180 }
    scaleDown: { stabilizationWindowSeconds: 1800 }
{{- end }}
{{- end }}
