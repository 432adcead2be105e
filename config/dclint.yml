rules:
  # Debian's docker-compose refuses a project name, and anchors must come before their use.
  require-project-name-field: 0
  top-level-properties-order: 0
  service-keys-order: 0
  require-quotes-in-ports: [2, { quoteType: double }]
