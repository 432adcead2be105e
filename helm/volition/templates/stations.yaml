{{- $seen := dict }}
{{- range $station := .Values.stations }}
{{- if hasKey $seen .name }}{{ fail (printf "two stations are called %s" .name) }}{{ end }}
{{- $_ := set $seen .name true }}
{{- range $service := list "acquisition" "actuator" }}
{{ include "volition.deployment" (dict "root" $ "service" $service "station" $station) }}
{{- end }}
{{- end }}
