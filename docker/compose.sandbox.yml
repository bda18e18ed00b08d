# Runs the games with --sandbox:   docker compose -f docker-compose.yml -f docker/compose.sandbox.yml up --build
# The nodes stay without privileges or capabilities.

x-sandboxed: &sandboxed
  environment:
    BLITCAST_SANDBOX: "true"
  security_opt:
    # Docker's filter forbids new namespaces, and its AppArmor profile forbids mounts.
    - seccomp=unconfined
    - apparmor=unconfined
    # The kernel gives a room a /proc of its own only where none of the container's is covered.
    - systempaths=unconfined

services:
  blitcast: *sandboxed
  node1: *sandboxed
  node2: *sandboxed
