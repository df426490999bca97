# Heddle on ClickHouse. docs/running.md says how to use it.
services:
  heddle:
    build: .
    restart: unless-stopped
    ports: ['127.0.0.1:4400:4400']
    env_file: [{ path: .env, required: false }]
    environment:
      HEDDLE_CLICKHOUSE_URL: http://heddle:${CLICKHOUSE_PASSWORD:?Set it in .env, to letters and digits}@clickhouse:8123/heddle
    depends_on:
      clickhouse: { condition: service_healthy }

  clickhouse:
    image: clickhouse/clickhouse-server:26.7
    restart: unless-stopped
    environment:
      CLICKHOUSE_USER: heddle
      CLICKHOUSE_PASSWORD: ${CLICKHOUSE_PASSWORD}
    volumes: ['clickhouse:/var/lib/clickhouse']
    ulimits: { nofile: 262144 }
    healthcheck:
      test: ['CMD', 'wget', '--quiet', '--spider', 'http://127.0.0.1:8123/ping']
      interval: 2s
      retries: 60

volumes:
  clickhouse:
