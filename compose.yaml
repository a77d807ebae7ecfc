# Runs the gate and the API as separate services. A reverse proxy on this machine must terminate TLS.
# Copy .env.example to .env, fill in the values, and run: docker compose up --build --detach

x-postern: &postern
  build: .
  restart: unless-stopped
  stop_grace_period: 45s
  read_only: true
  cap_drop: [ALL]
  env_file: [{ path: .env, required: false }]

# The containers receive every variable in .env. The values below take precedence over .env.
x-settings: &settings # These can also come from the shell. Postern treats an empty value as not set.
  POSTERN_URL: ${POSTERN_URL:-}
  POSTERN_API_URL: ${POSTERN_API_URL:-}
  POSTERN_GATE_URL: ${POSTERN_GATE_URL:-}
  POSTERN_GATE_SECRET: ${POSTERN_GATE_SECRET:-}
  POSTERN_ALLOW_PRIVATE_HOSTS: ${POSTERN_ALLOW_PRIVATE_HOSTS:-}
  # These values must match the networks and services in this file.
  POSTERN_HOST: 0.0.0.0
  PORT: ''
  POSTERN_API_PORT: '8000'
  POSTERN_GATE_PORT: '8001'
  POSTERN_INTERNAL_HOST: 0.0.0.0
  POSTERN_INTERNAL_PORT: '8003'
  POSTERN_TRUST_PROXY: '1'
  REDIS_URL: redis://redis
  POSTGRES_PASSWORD: ''

services:
  api:
    <<: *postern
    command: [serve, --only, api]
    environment:
      <<: *settings
      DATABASE_URL: postgres://postern:${POSTGRES_PASSWORD:?}@postgres/postern
      POSTERN_SECRET: ${POSTERN_SECRET:-}
    tmpfs: [/tmp] # `postern restore -` keeps a temporary copy of the backup here.
    ports: ['127.0.0.1:${POSTERN_API_PORT:-8000}:8000']
    networks: [default, database]
    depends_on:
      postgres: { condition: service_healthy }
      redis: { condition: service_started }
    healthcheck:
      test: [CMD, node, -e, "fetch('http://127.0.0.1:8000/readyz').then((r) => process.exit(r.ok ? 0 : 1))"]
      interval: 10s

  gate:
    <<: *postern
    command: [serve, --only, gate]
    environment:
      <<: *settings
      POSTERN_INTERNAL_URL: http://api:8003
      POSTERN_GATE_METRICS_PORT: ${POSTERN_GATE_METRICS_PORT:-8004}
      # The gate must not receive these secrets, so they are cleared.
      DATABASE_URL: ''
      DATABASE_URL_FILE: ''
      PGPASSWORD: ''
      POSTERN_SECRET: ''
      POSTERN_SECRET_FILE: ''
      POSTERN_MANAGEMENT_KEY: ''
      POSTERN_MANAGEMENT_KEY_FILE: ''
      POSTERN_ADMIN_EMAIL: ''
      POSTERN_ADMIN_PASSWORD: ''
      POSTERN_ADMIN_PASSWORD_FILE: ''
    ports: ['127.0.0.1:${POSTERN_GATE_PORT:-8001}:8001']
    depends_on: [api]
    healthcheck:
      test: [CMD, node, -e, "fetch('http://127.0.0.1:8001/readyz').then((r) => process.exit(r.ok ? 0 : 1))"]
      interval: 10s

  postgres:
    image: postgres:18
    restart: unless-stopped
    environment:
      POSTGRES_USER: postern
      POSTGRES_PASSWORD: ${POSTGRES_PASSWORD:?}
    volumes: ['postgres:/var/lib/postgresql']
    networks: [database]
    healthcheck:
      test: [CMD, pg_isready, --host=127.0.0.1, --username=postern]
      interval: 2s
      retries: 30

  redis:
    image: redis:7
    restart: unless-stopped
    command: [redis-server, --save, '']

networks:
  database: { internal: true }

volumes:
  postgres:
