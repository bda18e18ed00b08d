import { recording } from "../pygame/surface/journal.js";
import { Publisher, type PublisherOptions } from "../stream/game/publisher.js";
import { hostService } from "../threads/bridge.js";
import { beforeRest } from "../threads/scheduler.js";

const service = hostService<typeof import("../stream/host/picture-service.js")>("stream/host/picture-service");

/** Streams what the game publishes. */
export function connectPicture(options: PublisherOptions & { readonly lossy: boolean }): void {
  service.send.start(options.lossy);
  const publisher = new Publisher(service.send, options);
  recording.journal = publisher.journal;
  beforeRest(() => publisher.rest());
}

/** Blocks until the last published picture has gone to the uplink. */
export function flushPicture(): void {
  if (recording.journal) service.call.finish();
}
