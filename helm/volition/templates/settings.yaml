{{- $kafka := .Values.kafka }}
{{- $settings := dict
  "VOLITION_KAFKA_SERVERS" $kafka.servers
  "VOLITION_KAFKA_PARTITIONS" $kafka.partitions
  "VOLITION_KAFKA_REPLICAS" $kafka.replicas
  "VOLITION_KAFKA_SESSION_TIMEOUT" $kafka.sessionTimeout }}
{{- $protocol := ternary "SSL" "PLAINTEXT" $kafka.tls.enabled }}
{{- with $kafka.sasl.mechanism }}
{{- $protocol = print "SASL_" $protocol }}
{{- $_ := set $settings "VOLITION_KAFKA_CLIENT_SASL_MECHANISM" . }}
{{- $_ := set $settings "VOLITION_KAFKA_USER" (required "kafka.sasl.user is needed with a mechanism" $kafka.sasl.user) }}
{{- end }}
{{- $_ := set $settings "VOLITION_KAFKA_CLIENT_SECURITY_PROTOCOL" $protocol }}
{{- if $kafka.tls.caSecret }}
{{- if not $kafka.tls.enabled }}{{ fail "kafka.tls.caSecret needs kafka.tls.enabled" }}{{ end }}
{{- $_ := set $settings "VOLITION_KAFKA_CLIENT_SSL_TRUSTSTORE_TYPE" "PEM" }}
{{- $_ := set $settings "VOLITION_KAFKA_CLIENT_SSL_TRUSTSTORE_LOCATION" "/etc/kafka-ca/ca.crt" }}
{{- end }}
{{- if .Values.ingress.enabled }}
{{- $_ := set $settings "VOLITION_ACCESS_ORIGINS" (include "volition.origin" .) }}
{{- end }}
apiVersion: v1
kind: ConfigMap
metadata:
  name: {{ include "volition.name" . }}
  labels: {{- include "volition.labels" . | nindent 4 }}
data:
  {{- range $key, $value := mustMergeOverwrite $settings .Values.env }}
  {{ $key }}: {{ quote $value }}
  {{- end }}
{{- with .Values.secrets }}
{{- if or .adminToken .lockKey .kafkaPassword }}
---
apiVersion: v1
kind: Secret
metadata:
  name: {{ include "volition.name" $ }}
  labels: {{- include "volition.labels" $ | nindent 4 }}
stringData:
  admin-token: {{ required "give secrets.adminToken with the other secrets" .adminToken | quote }}
  lock-key: {{ required "give secrets.lockKey with the other secrets" .lockKey | quote }}
  {{- if $kafka.sasl.mechanism }}
  kafka-password: {{ required "give secrets.kafkaPassword with the other secrets" .kafkaPassword | quote }}
  {{- end }}
{{- end }}
{{- end }}
