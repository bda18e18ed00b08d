import { MEDIAEVENT } from "../../pygame/constants/events.js";
import { emit } from "../../pygame/event/queue.js";
import { mediaMail } from "../../pygame/mixer/media-mail.js";
import { connectSpeaker } from "../../pygame/mixer/speaker.js";
import { hostService, onMail } from "../../threads/bridge.js";

/** On the game thread: lets sound out, and news of its playback in. The mixer loads with the game's first sound. */
export function connectSound(): void {
  connectSpeaker(hostService<typeof import("../../stream/host/audio-service.js")>("stream/host/audio-service"));
  onMail(mediaMail, (state) => emit(MEDIAEVENT, { state }));
  hostService<typeof import("../../stream/host/media-status.js")>("stream/host/media-status").send.start();
}
