# Volition on one host. docs/deploying.md has the steps; the three secrets come from .env.

x-logs: &logs
  driver: local
  options:
    max-size: 10m
    max-file: "3"

x-settings: &settings
  VOLITION_KAFKA_SERVERS: kafka:9092
  VOLITION_KAFKA_PARTITIONS: ${VOLITION_KAFKA_PARTITIONS:-2}
  VOLITION_KAFKA_SESSION_TIMEOUT: 1500ms

x-service: &service
  depends_on:
    kafka:
      condition: service_healthy
  environment: *settings
  healthcheck:
    test: [CMD, curl, --fail, --silent, "http://127.0.0.1:8080/actuator/health"]
    interval: 10s
    timeout: 5s
    start_period: 90s
  restart: unless-stopped
  mem_limit: 768m
  read_only: true
  # The serial and COMEDI drivers unpack their native libraries here.
  tmpfs: ["/tmp:exec,size=64m"]
  cap_drop: [ALL]
  security_opt: ["no-new-privileges:true"]
  logging: *logs

services:
  acquisition:
    <<: *service
    build:
      context: .
      args: { SERVICE: acquisition }

  actuator:
    <<: *service
    build:
      context: .
      args: { SERVICE: actuator }

  api:
    <<: *service
    build:
      context: .
      args: { SERVICE: api }
    volumes:
      - files:/data
    environment:
      <<: *settings
      VOLITION_ADMIN_TOKEN: ${VOLITION_ADMIN_TOKEN:?set it in .env}
      VOLITION_MAX_STORAGE: ${VOLITION_MAX_STORAGE:-20GB}
      VOLITION_ACCESS_ORIGINS: ${VOLITION_ACCESS_ORIGINS:-}
    ports:
      - "127.0.0.1:8080:8080"

  decision:
    <<: *service
    build:
      context: .
      args: { SERVICE: decision }
    environment:
      <<: *settings
      VOLITION_LOCK_KEY: ${VOLITION_LOCK_KEY:?set it in .env}

  dsp:
    <<: *service
    build:
      context: .
      args: { SERVICE: dsp }

  grafana:
    image: grafana/grafana:12.1.0
    volumes:
      - grafana:/var/lib/grafana
      - ./config/monitoring/grafana-source.yml:/etc/grafana/provisioning/datasources/volition.yml:ro
      - ./config/monitoring/grafana-dashboards.yml:/etc/grafana/provisioning/dashboards/volition.yml:ro
      - ./helm/volition/monitoring/dashboard.json:/etc/grafana/dashboards/volition.json:ro
    environment:
      GF_SECURITY_ADMIN_PASSWORD: ${GRAFANA_PASSWORD:?set it in .env}
      GF_ANALYTICS_REPORTING_ENABLED: "false"
    ports:
      - "127.0.0.1:3000:3000"
    healthcheck:
      test: [CMD, wget, --quiet, --spider, "http://127.0.0.1:3000/api/health"]
    restart: unless-stopped
    logging: *logs

  # It has no password, and so no published port.
  kafka:
    image: apache/kafka:4.4.0
    volumes:
      - kafka:/var/lib/kafka/data
    environment:
      KAFKA_NODE_ID: 1
      KAFKA_PROCESS_ROLES: broker,controller
      KAFKA_LISTENERS: PLAINTEXT://:9092,CONTROLLER://:9093
      KAFKA_ADVERTISED_LISTENERS: PLAINTEXT://kafka:9092
      KAFKA_CONTROLLER_LISTENER_NAMES: CONTROLLER
      KAFKA_CONTROLLER_QUORUM_VOTERS: 1@kafka:9093
      KAFKA_LOG_DIRS: /var/lib/kafka/data
      KAFKA_AUTO_CREATE_TOPICS_ENABLE: "false"
      KAFKA_OFFSETS_TOPIC_REPLICATION_FACTOR: 1
      KAFKA_OFFSETS_TOPIC_NUM_PARTITIONS: 1
      KAFKA_GROUP_INITIAL_REBALANCE_DELAY_MS: 0
      KAFKA_GROUP_MIN_SESSION_TIMEOUT_MS: 1000
      KAFKA_BROKER_SESSION_TIMEOUT_MS: 2000
      KAFKA_BROKER_HEARTBEAT_INTERVAL_MS: 500
      KAFKA_LOG_RETENTION_CHECK_INTERVAL_MS: 15000
      KAFKA_LOG_SEGMENT_DELETE_DELAY_MS: 5000
      KAFKA_LOG_INDEX_SIZE_MAX_BYTES: 1048576
      KAFKA_LOG_CLEANER_DEDUPE_BUFFER_SIZE: 4194304
    healthcheck:
      test: [CMD, bash, -c, "</dev/tcp/127.0.0.1/9092"]
      interval: 5s
      start_period: 60s
    restart: unless-stopped
    logging: *logs

  prometheus:
    image: prom/prometheus:v3.5.0
    volumes:
      - prometheus:/prometheus
      - ./config/monitoring/prometheus.yml:/etc/prometheus/prometheus.yml:ro
      - ./helm/volition/monitoring/alerts.yml:/etc/prometheus/alerts.yml:ro
    ports:
      - "127.0.0.1:9090:9090"
    command:
      - --config.file=/etc/prometheus/prometheus.yml
      - --storage.tsdb.path=/prometheus
      - --storage.tsdb.retention.size=2GB
    healthcheck:
      test: [CMD, wget, --quiet, --spider, "http://127.0.0.1:9090/-/healthy"]
    restart: unless-stopped
    logging: *logs

volumes:
  files:
  grafana:
  kafka:
  prometheus:
