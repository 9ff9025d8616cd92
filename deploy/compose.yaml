# PostgreSQL, Redis, the API and its workers. docs/deployment.md has the steps.
name: apoyo

x-apoyo: &apoyo
  build: {context: .., dockerfile: deploy/Containerfile}
  init: true
  restart: unless-stopped
  stop_grace_period: 30s
  env_file: apoyo.env
  environment:
    APOYO_DATABASE_URL: postgresql://apoyo:${POSTGRES_PASSWORD:?choose one of letters and digits}@database/apoyo
    APOYO_BROKER_URL: redis://broker:6379/0
    # The port is open only to this machine's proxy, whose address the container cannot foresee.
    FORWARDED_ALLOW_IPS: "*"
  depends_on:
    database: {condition: service_healthy}
    broker: {condition: service_started}

services:
  api:
    <<: *apoyo
    command: [serve, --workers, "0"]
    ports: ["127.0.0.1:8000:8000"]
    healthcheck:
      test: [CMD, python, -c, "import urllib.request as r; r.urlopen('http://127.0.0.1:8000/healthz')"]
      interval: 15s

  worker:
    <<: *apoyo
    command: [worker, --workers, "2"]

  database:
    image: postgres:15
    restart: unless-stopped
    environment:
      POSTGRES_USER: apoyo
      POSTGRES_PASSWORD: ${POSTGRES_PASSWORD}
      POSTGRES_INITDB_ARGS: --encoding=UTF8
    volumes: ["database:/var/lib/postgresql/data"]
    healthcheck:
      test: [CMD, pg_isready, --host, 127.0.0.1, --username, apoyo]
      interval: 5s

  # It keeps nothing: the queue is refilled from the database.
  broker:
    image: redis:7
    restart: unless-stopped
    command: [redis-server, --save, "", --appendonly, "no"]

volumes:
  database:
