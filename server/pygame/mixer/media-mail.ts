import type { MediaState } from "../../../protocol/messages/audio.js";
import type { MailTopic } from "../../threads/envelopes.js";

export const mediaMail: MailTopic<MediaState> = { name: "media" };
