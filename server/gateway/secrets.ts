import { createHash, randomBytes, timingSafeEqual } from "node:crypto";

/** 128 random bits, safe in a URL and a header. */
export const newSecret = (): string => randomBytes(16).toString("hex");

const digest = (text: string): Buffer => createHash("sha256").update(text).digest();

/** Compares in constant time. Digests are compared, so that not even the length leaks. Nothing equals a missing secret. */
export function isSecret(given: string | undefined, secret: string | undefined): boolean {
  return given !== undefined && secret !== undefined && timingSafeEqual(digest(given), digest(secret));
}
