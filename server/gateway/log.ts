// The standalone server's log, on stderr: a line of JSON for each event, or plain text for a person at a terminal.
import type { FastifyServerOptions } from "fastify";
import type { Settings } from "../settings/settings.js";

/** Past this many unwritten bytes, lines are dropped: a log collector that stalls must not fill our memory. */
const MAX_BACKLOG_BYTES = 4 * 2 ** 20;

/** A game may print what a viewer typed, which must not steer the operator's terminal. */
const withoutControls = (text: string): string => text.replace(/[^\P{Cc}\n\t]/gu, "\ufffd");

/** A log collector that has gone away is no reason to end the games. */
function ignore(): void {}

/**
 * A child that inherits a pipe, as esbuild does our stderr, turns it blocking for us too. A collector that stalls would
 * then stop the whole gateway. Node has no public way to turn it back.
 */
function unblock(pipe: NodeJS.WriteStream & { _handle?: { setBlocking?(blocking: boolean): void } }): void {
  if (process.platform !== "win32") pipe._handle?.setBlocking?.(false);
}

export function asPlainText(line: string): string {
  const { time, level, msg, game, room, stream, trace, err, reqId: _, ...fields } = JSON.parse(line);
  const words = [
    new Date(time).toTimeString().slice(0, 8),
    room && `[${game} ${room}]`,
    level !== "info" && !stream && `${level}:`,
    msg,
    ...Object.entries(fields).map(([name, value]) => `${name}=${JSON.stringify(value)}`),
  ];
  return withoutControls(`${[words.filter(Boolean).join(" "), trace, err?.stack].filter(Boolean).join("\n")}\n`);
}

export function loggerOptions(level: Settings["logLevel"]): FastifyServerOptions["logger"] {
  const { stderr } = process;
  if (stderr.listenerCount("error", ignore) === 0) stderr.on("error", ignore);
  return {
    level,
    base: null,
    timestamp: () => `,"time":"${new Date().toISOString()}"`,
    formatters: { level: (label) => ({ level: label }) },
    // A URL can hold a room's id, which is a watch link.
    serializers: { req: (request) => ({ method: request.method, url: request.routeOptions?.url }) },
    stream: {
      write(line) {
        if (stderr.writableLength >= MAX_BACKLOG_BYTES) return;
        if (!stderr.isTTY) unblock(stderr);
        stderr.write(stderr.isTTY ? asPlainText(line) : line);
      },
    },
  };
}
