// The image has no curl. It asks where the variables say that the server listens, and reads them as leniently.
const [port, prefix] = ["PORT", "PREFIX"].map((name) => process.env[`BLITCAST_${name}`]?.replace(/[\s"']/g, "") ?? "");
const response = await fetch(`http://127.0.0.1:${port || 8000}${prefix.replace(/\/$/, "")}/healthz`).catch(() => {});
process.exit(response?.ok ? 0 : 1);
