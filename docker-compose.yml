# One node, at http://localhost:8000:                     docker compose up --build
# nginx, Redis and two nodes, at http://localhost:8080:   docker compose --profile cluster up --build nginx
# GAMES=./my-games serves your own games. Settings go in a file named .env, as BLITCAST_ACCESS_TOKEN=...

x-node: &node
  build:
    context: .
    dockerfile: docker/Dockerfile
  env_file:
    - path: .env
      required: false
  volumes:
    - ${GAMES:-games}:/games
    - saves:/data
  init: true
  read_only: true
  tmpfs: [/tmp]
  cap_drop: [ALL]
  security_opt: ["no-new-privileges:true"]
  # Only a backstop: a node exits once its rooms have ended. Keep it above BLITCAST_DRAIN_SECONDS plus the time to save.
  stop_grace_period: ${STOP_GRACE_PERIOD:-1h}
  restart: unless-stopped
  # Unlike the default driver, this one rotates the log, which holds whatever games print.
  logging: { driver: local }
  depends_on:
    fill-volumes: { condition: service_completed_successfully }

x-cluster-node: &cluster-node
  <<: *node
  profiles: [cluster]
  environment:
    # Where docker/nginx.conf expects it, whatever .env says.
    BLITCAST_PORT: "8000"
    BLITCAST_REDIS: redis://redis:6379
    BLITCAST_TRUST_PROXY: uniquelocal
    # The other node takes the new rooms meanwhile.
    BLITCAST_DRAIN_SECONDS: ${BLITCAST_DRAIN_SECONDS:-30m}
  depends_on:
    fill-volumes: { condition: service_completed_successfully }
    redis: { condition: service_started }

services:
  # Docker fills an empty volume from the image as it makes a container, and two that are made at once collide.
  # So this one, which only exits, is made before the others.
  fill-volumes:
    <<: *node
    entrypoint: ["true"]
    healthcheck: { disable: true }
    restart: "no"
    depends_on: []

  blitcast:
    <<: *node
    environment:
      BLITCAST_PORT: ${BLITCAST_PORT:-8000}
    ports: ["${BLITCAST_PORT:-8000}:${BLITCAST_PORT:-8000}"]

  node1: *cluster-node
  node2: *cluster-node

  redis:
    profiles: [cluster]
    image: redis:7-alpine
    # Nothing is saved: the nodes write the directory again within seconds.
    command: [redis-server, --save, "", --appendonly, "no"]
    restart: unless-stopped

  nginx:
    profiles: [cluster]
    image: nginxinc/nginx-unprivileged:stable-alpine
    volumes:
      - ./docker/nginx.conf:/etc/nginx/nginx.conf:ro
    ports: ["8080:8080"]
    depends_on:
      # nginx looks their addresses up only as it starts, so it restarts when Compose replaces one.
      node1: { condition: service_healthy, restart: true }
      node2: { condition: service_healthy, restart: true }
    restart: unless-stopped

volumes:
  games:
  saves:
