// The built client, read once into memory. A request only ever picks a key of this table, so no URL can reach the disk.
import { createHash } from "node:crypto";
import { existsSync, readdirSync, readFileSync } from "node:fs";
import { extname, join } from "node:path";
import type { FastifyReply } from "fastify";
import { builtFile } from "../../paths.js";

const MEDIA_TYPES = new Map([
  [".html", "text/html; charset=utf-8"],
  [".js", "text/javascript; charset=utf-8"],
  [".css", "text/css; charset=utf-8"],
  [".svg", "image/svg+xml"],
  [".png", "image/png"],
  [".wasm", "application/wasm"],
]);

/** In order of preference. The build leaves these beside each asset. */
const ENCODINGS = [
  { name: "br", suffix: ".br", accepted: /\bbr\b(?!;\s*q=0(\.0*)?\s*(,|$))/ },
  { name: "gzip", suffix: ".gz", accepted: /\bgzip\b(?!;\s*q=0(\.0*)?\s*(,|$))/ },
];

export interface StaticFile {
  readonly type: string;
  readonly etag: string;
  readonly bytes: Buffer;
  readonly encoded: readonly { readonly name: string; readonly accepted: RegExp; readonly bytes: Buffer }[];
}

export function staticFile(type: string, bytes: Buffer, encoded: StaticFile["encoded"] = []): StaticFile {
  return { type, bytes, encoded, etag: `W/"${createHash("sha256").update(bytes).digest("base64url").slice(0, 22)}"` };
}

/** Each file by its path within dist/client. */
export function readClientFiles(): Map<string, StaticFile> {
  const folder = builtFile("client");
  const files = new Map<string, StaticFile>();
  for (const name of readdirSync(folder, { recursive: true, encoding: "utf8" })) {
    const type = MEDIA_TYPES.get(extname(name));
    if (!type) continue;
    const path = join(folder, name);
    const encoded = ENCODINGS.filter(({ suffix }) => existsSync(path + suffix)).map((encoding) => ({
      ...encoding,
      bytes: readFileSync(path + encoding.suffix),
    }));
    files.set(name.replaceAll("\\", "/"), staticFile(type, readFileSync(path), encoded));
  }
  return files;
}

export function sendFile(reply: FastifyReply, file: StaticFile, cacheControl = "no-cache"): FastifyReply {
  const { "if-none-match": cached, "accept-encoding": accepts = "" } = reply.request.headers;
  reply.headers({ etag: file.etag, "cache-control": cacheControl });
  if (reply.statusCode === 200 && cached?.includes(file.etag)) return reply.code(304).send();
  const encoding = file.encoded.find(({ accepted }) => accepted.test(accepts));
  if (encoding) reply.header("content-encoding", encoding.name);
  return reply.type(file.type).send((encoding ?? file).bytes);
}
