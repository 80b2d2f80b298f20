# PostgreSQL, one server and two workers. docs/administrator/deploying.md has the steps.
name: farebox

x-farebox: &farebox
  build:
    context: ..
    dockerfile: docker/Dockerfile
  restart: unless-stopped
  stop_grace_period: 40s
  cap_drop: [ALL]
  environment:
    FAREBOX_DATABASE_URL: jdbc:postgresql://database:5432/farebox
    FAREBOX_DATABASE_USER: farebox
    # Every container sees all of the host's memory, so each heap gets a share of it.
    FAREBOX_JAVA_OPTS: -XX:MaxRAMPercentage=${FAREBOX_MEMORY_PERCENT:-20} ${FAREBOX_JAVA_OPTS:-}
    FAREBOX_DATABASE_PASSWORD: ${FAREBOX_DATABASE_PASSWORD:?Choose one in docker/.env}
  # Any other setting, such as single sign-on, goes in the same file.
  env_file:
    - path: .env
      required: false
  depends_on:
    database:
      condition: service_healthy

services:
  database:
    image: postgres:17
    restart: unless-stopped
    environment:
      POSTGRES_DB: farebox
      POSTGRES_USER: farebox
      POSTGRES_PASSWORD: ${FAREBOX_DATABASE_PASSWORD:?Choose one in docker/.env}
    volumes:
      - database:/var/lib/postgresql/data
    healthcheck:
      # Over TCP, since the server that sets the database up answers on a socket only.
      test: [CMD, pg_isready, --host=127.0.0.1, --username=farebox]
      interval: 2s
      retries: 30

  server:
    <<: *farebox
    command: [serve]
    ports:
      # For a TLS proxy on the same machine. Passwords must not cross a network in the clear.
      - 127.0.0.1:8080:8080
    healthcheck:
      test: [CMD, curl, --fail, --silent, "http://localhost:8080/q/health/ready"]
      interval: 10s
      start_period: 60s

  worker:
    <<: *farebox
    command: [worker]
    deploy:
      replicas: 2

volumes:
  database:
