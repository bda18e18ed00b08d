// The image has no curl. It asks where the variables say that the server listens.
const { BLITCAST_PORT: port, BLITCAST_PREFIX: prefix = "" } = process.env;
const response = await fetch(`http://127.0.0.1:${port}${prefix.replace(/\/$/, "")}/healthz`).catch(() => undefined);
process.exit(response?.ok ? 0 : 1);
