# Temporal on PostgreSQL, SeaweedFS as the S3 store, two workers and a watcher on ./inbox. See docs/operations.md.
# The passwords are for a trial: set your own in .env before anything but loopback can reach these services.
name: goldleaf

x-s3-keys: &s3-keys
  AWS_ACCESS_KEY_ID: ${S3_ACCESS_KEY:-goldleaf}
  AWS_SECRET_ACCESS_KEY: ${S3_SECRET_KEY:-goldleaf-trial}

x-goldleaf-environment: &goldleaf-environment
  <<: *s3-keys
  AWS_ENDPOINT_URL: http://seaweedfs:8333
  AWS_EC2_METADATA_DISABLED: "true"
  GOLDLEAF_STORE: s3://goldleaf/store
  TEMPORAL_ADDRESS: temporal:7233
  GOLDLEAF_TEMPORAL_UI: http://127.0.0.1:8233

x-goldleaf: &goldleaf
  build: .
  init: true
  restart: unless-stopped
  stop_grace_period: 40s
  depends_on:
    temporal-namespace: { condition: service_completed_successfully }
    seaweedfs: { condition: service_healthy }

x-patience: &patience
  interval: 5s
  timeout: 5s
  retries: 24

services:
  worker:
    <<: *goldleaf
    command: [worker, --health-port, "8080", --metrics-port, "9464", --host, 0.0.0.0]
    deploy: { replicas: 2 }
    environment:
      <<: *goldleaf-environment
      # Used only once the pipeline names a model.
      OPENAI_API_KEY: ${OPENAI_API_KEY:-}
      OPENAI_BASE_URL: ${OPENAI_BASE_URL:-}
      GOLDLEAF_PDF_PASSWORD: ${GOLDLEAF_PDF_PASSWORD:-}
    volumes: ["cache:/cache"]
    healthcheck:
      <<: *patience
      test: [CMD, node, -e, "fetch('http://127.0.0.1:8080/healthz').then((reply) => process.exit(reply.ok ? 0 : 1))"]

  watcher:
    <<: *goldleaf
    # Local files are read through a task queue named after the host, which must outlive the container.
    hostname: watcher
    # A goldleaf.yaml in the inbox replaces the bundled pipeline. Mounts from Docker Desktop give no events, so it polls.
    working_dir: /inbox
    command: [watch, ., --poll, 2s, --no-worker, --out, "s3://goldleaf/gold"]
    environment: *goldleaf-environment
    volumes: ["./inbox:/inbox:ro"]

  seaweedfs:
    image: chrislusf/seaweedfs:4.48
    restart: unless-stopped
    command:
      - mini
      - -dir=/data
      - -bucket=goldleaf
      - -s3.port=8333
      - -master.telemetry=false
      - -admin.ui=false
      - -webdav=false
      - -s3.port.iceberg=0
      - -s3.port.lance=0
    environment: *s3-keys
    ports: ["127.0.0.1:8333:8333"]
    volumes: ["store:/data"]
    healthcheck:
      <<: *patience
      test: [CMD, wget, -q, -O, /dev/null, "http://127.0.0.1:8333/healthz"]

  postgres:
    image: postgres:16.10
    restart: unless-stopped
    environment:
      POSTGRES_USER: temporal
      POSTGRES_PASSWORD: &database-password ${POSTGRES_PASSWORD:-goldleaf-trial}
    volumes: ["postgres:/var/lib/postgresql/data"]
    healthcheck:
      <<: *patience
      test: [CMD, pg_isready, -h, 127.0.0.1, -U, temporal]

  # Makes Temporal's two databases or brings them up to date, then ends.
  temporal-schema:
    image: &admin-tools temporalio/admin-tools:1.32.0
    depends_on:
      postgres: { condition: service_healthy }
    environment:
      SQL_PASSWORD: *database-password
    entrypoint: [sh, -ec]
    command:
      - |
        for pair in temporal:temporal temporal_visibility:visibility; do
          sql="temporal-sql-tool --plugin postgres12 --ep postgres -p 5432 -u temporal --db $${pair%:*}"
          $$sql create
          $$sql setup-schema -v 0.0
          $$sql update-schema -d "/etc/temporal/schema/postgresql/v12/$${pair#*:}/versioned"
        done

  temporal:
    image: temporalio/server:1.32.0
    restart: unless-stopped
    depends_on:
      temporal-schema: { condition: service_completed_successfully }
    environment:
      DB: postgres12
      DB_PORT: "5432"
      POSTGRES_SEEDS: postgres
      POSTGRES_USER: temporal
      POSTGRES_PWD: *database-password
      BIND_ON_IP: 0.0.0.0
      DYNAMIC_CONFIG_FILE_PATH: /etc/temporal/dynamic.yaml
    configs: [{ source: temporal-dynamic, target: /etc/temporal/dynamic.yaml }]
    ports: ["127.0.0.1:7233:7233"]
    healthcheck:
      <<: *patience
      test: [CMD, nc, -z, 127.0.0.1, "7233"]

  temporal-namespace:
    image: *admin-tools
    restart: on-failure:10
    depends_on:
      temporal: { condition: service_healthy }
    environment:
      TEMPORAL_ADDRESS: temporal:7233
    entrypoint: [sh, -ec]
    command:
      - temporal operator namespace describe -n default || temporal operator namespace create -n default --retention 720h

  temporal-ui:
    image: temporalio/ui:2.54.1
    restart: unless-stopped
    depends_on:
      temporal: { condition: service_healthy }
    environment:
      TEMPORAL_ADDRESS: temporal:7233
    ports: ["127.0.0.1:8233:8080"]

configs:
  temporal-dynamic:
    content: |
      limit.maxIDLength: [{ value: 255 }]

volumes:
  cache:
  postgres:
  store:
