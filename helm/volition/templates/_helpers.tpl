{{- define "volition.name" -}}
{{ ternary .Release.Name (print .Release.Name "-volition") (contains "volition" .Release.Name) | trunc 30 | trimSuffix "-" }}
{{- end }}

{{- define "volition.labels" -}}
app.kubernetes.io/name: volition
app.kubernetes.io/instance: {{ .Release.Name | quote }}
{{- end }}

{{/* The labels of one service's pods. It takes a dict of root, service and, perhaps, station. */}}
{{- define "volition.selector" -}}
{{ include "volition.labels" .root }}
app.kubernetes.io/component: {{ .service }}
{{- with .station }}
volition.org/station: {{ .name | quote }}
{{- end }}
{{- end }}

{{- define "volition.secret" -}}
{{- if .Values.secrets.adminToken }}{{ include "volition.name" . }}{{ else }}{{ .Values.secrets.name }}{{ end }}
{{- end }}

{{/* The origin of the console behind the ingress. */}}
{{- define "volition.origin" -}}
{{ if .Values.ingress.tlsSecret }}https{{ else }}http{{ end }}://{{ .Values.ingress.host }}
{{- end }}
