import { recording } from "../../pygame/surface/journal.js";
import { Publisher, type PublisherOptions } from "../../stream/game/publisher.js";
import type { EncoderLine } from "../../stream/plan.js";
import { hostService, onMail } from "../../threads/bridge.js";
import { Chore } from "../../threads/chores.js";
import { judderMail, rhythm } from "../../threads/rhythm.js";
import { beforeRest, now } from "../../threads/scheduler.js";

/** How often a sleeping game looks whether its last picture is wanted yet: soon at first, then seldom. */
const FIRST_RETRY_MS = 8;
const LAST_RETRY_MS = 100;

const service = hostService<typeof import("../../stream/host/picture-service.js")>("stream/host/picture-service");

/** Streams what the game publishes. */
export function connectPicture(options: PublisherOptions & { readonly lossy: boolean }): void {
  let retryMs = FIRST_RETRY_MS;
  const retry = new Chore(() => {
    retryMs = Math.min(retryMs * 1.2, LAST_RETRY_MS);
    if (!publisher.settle()) retry.runAt(now() + retryMs);
  });
  const line: EncoderLine = {
    open: service.send.open,
    planned: service.send.planned,
    unplanned() {
      service.send.unplanned();
      retryMs = FIRST_RETRY_MS;
      retry.runAt(now() + retryMs);
    },
  };
  const publisher = new Publisher(line, options);
  service.send.start(options.lossy);
  recording.journal = publisher.journal;
  onMail(judderMail, () => rhythm.shifts++);
  beforeRest(() => publisher.rest());
}

/** Blocks until the last published picture has gone to the uplink. */
export function flushPicture(): void {
  if (recording.journal) service.call.finish();
}
