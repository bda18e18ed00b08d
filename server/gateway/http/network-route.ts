// A link that says localhost is of no use to a phone. This tells a page on the server's machine what to say instead.
import { type NetworkInterfaceInfo, networkInterfaces } from "node:os";
import type { FastifyInstance } from "fastify";
import type { NetworkInfo } from "../../../protocol/http.js";
import { Refusal } from "../refusal.js";
import { isWildcard } from "./addresses.js";
import { isFromThisMachine } from "./credentials.js";

/** Interfaces that lead to containers, virtual machines and VPNs, where a phone seldom is. */
const VIRTUAL =
  /^(docker|br-|veth|virbr|vmnet|vbox|vmware|virtualbox|bridge|lx[cd]|cni|podman|u?tun|tap|wg|tailscale|zt)/i;

/** This machine's IPv4 addresses, with first the one that a phone on the same Wi-Fi is likeliest to reach. */
export function networkAddresses(interfaces: NodeJS.Dict<NetworkInterfaceInfo[]>): string[] {
  const ranked = Object.entries(interfaces).flatMap(([name, infos = []]) =>
    infos
      .filter(({ family, internal, address }) => family === "IPv4" && !internal && !address.startsWith("169.254."))
      .map(({ address }) => ({
        address,
        doubt: 2 * Number(VIRTUAL.test(name)) + Number(!address.startsWith("192.168.")),
      })),
  );
  return ranked.sort((a, b) => a.doubt - b.doubt).map(({ address }) => address);
}

export function networkRoute(app: FastifyInstance): void {
  app.get("/api/network", (request): NetworkInfo => {
    if (!isFromThisMachine(request)) throw new Refusal("forbidden", "This is only for the server's own machine.");
    const listening = app.server.address();
    if (typeof listening !== "object" || !listening || !isWildcard(listening.address)) return { origins: [] };
    const addresses = networkAddresses(networkInterfaces());
    return { origins: addresses.map((address) => `${request.protocol}://${address}:${listening.port}`) };
  });
}
