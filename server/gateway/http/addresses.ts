import { isIPv6 } from "node:net";

const withoutMapping = (address: string): string => address.replace(/^::ffff:(?=\d+\.)/i, "");

export function isLoopback(address: string | undefined): boolean {
  return /^(127(\.\d+){3}|::1)$/.test(withoutMapping(address ?? ""));
}

/** Whom limits count an address as: itself, or for IPv6 its /64 network, all of which one subscriber gets. */
export function clientOf(address: string | undefined): string {
  const plain = withoutMapping(address ?? "unknown");
  if (!isIPv6(plain) || isLoopback(plain)) return plain;
  const [head, tail = []] = plain.split("::").map((half) => half.split(":").filter(Boolean));
  const groups = [...head, ...Array<string>(8 - head.length - tail.length).fill("0"), ...tail];
  const network = groups.slice(0, 4).map((group) => Number.parseInt(group, 16).toString(16));
  return `${network.join(":")}::/64`;
}

/** An address as it stands in a URL. */
export function urlHost(address: string): string {
  const plain = withoutMapping(address);
  return isIPv6(plain) ? `[${plain}]` : plain;
}

export const isWildcard = (address: string): boolean => address === "0.0.0.0" || address === "::";
