// A TCP relay on loopback, for breaking the line between a browser and a test's own server, or for adding TLS to it.
import { execFileSync } from "node:child_process";
import { once } from "node:events";
import { type AddressInfo, connect, createServer, type Socket } from "node:net";
import { createServer as createTlsServer } from "node:tls";
import { onTestFinished } from "vitest";

/** A throwaway key and its self-signed certificate. */
function selfSigned() {
  const args = "req -x509 -newkey ec -pkeyopt ec_paramgen_curve:prime256v1 -nodes -subj /CN=localhost -keyout -";
  const pem = execFileSync("openssl", args.split(" "), { stdio: "pipe" });
  return { key: pem, cert: pem };
}

/** The relay closes when the test ends. */
export async function startRelay(port: number, { tls = false } = {}) {
  const sockets = new Set<Socket>();
  let up = true;
  const accept = (near: Socket) => {
    if (!up) return near.destroy();
    const far = connect(port, "127.0.0.1");
    for (const [from, to] of [
      [near, far],
      [far, near],
    ]) {
      sockets.add(from);
      from.on("error", () => {}).on("close", () => to.destroy());
      from.pipe(to);
    }
  };
  const server = tls ? createTlsServer(selfSigned(), accept) : createServer(accept);
  await once(server.listen(0, "127.0.0.1"), "listening");
  const cut = () => {
    up = false;
    for (const socket of sockets) socket.destroy();
  };
  onTestFinished(() => {
    cut();
    server.close();
  });
  return {
    url: `${tls ? "https" : "http"}://127.0.0.1:${(server.address() as AddressInfo).port}/`,
    /** Breaks every connection, and refuses new ones. */
    cut,
    /** Stops passing bytes on the open connections, telling neither end, and refuses new ones. */
    freeze() {
      up = false;
      for (const socket of sockets) socket.unpipe();
    },
    mend() {
      up = true;
    },
  };
}
