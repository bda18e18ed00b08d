// What a room and its gateway say to each other. Both ends are ours, so these are typed but not validated.

import type { AudioMessage, MediaMessage } from "../../protocol/messages/audio.js";
import type { JudderMessage } from "../../protocol/messages/picture.js";
import type { WindowMessage } from "../../protocol/messages/window.js";
import type { InputCommand } from "../pygame/event/backlog.js";
import type { PictureOutput, PictureRequest } from "./picture-link.js";

export type RoomOutput =
  | WindowMessage
  | AudioMessage
  | { readonly type: "picture"; readonly output: PictureOutput }
  /** Totals since the room began, sent about once a second. */
  | { readonly type: "pictureStats"; readonly frames: number; readonly encodeMs: number }
  | { readonly type: "thumbnail"; readonly jpeg: Uint8Array };

export type RoomCommand =
  | MediaMessage
  | JudderMessage
  | { readonly type: "picture"; readonly request: PictureRequest }
  /** Answered with a thumbnail, once there is a picture. */
  | { readonly type: "thumbnail" }
  | InputCommand;
