// Every message between a viewer and a gateway: one MessagePack map in one binary WebSocket message.
import { Packr } from "msgpackr";
import * as v from "valibot";
import { audioFromViewer, audioToViewer } from "./audio.js";
import { inputFromViewer } from "./input.js";
import { pictureFromViewer, pictureToViewer } from "./picture.js";
import { sessionFromViewer, sessionToViewer } from "./session.js";
import { windowToViewer } from "./window.js";

const FromViewer = v.variant("type", [
  ...sessionFromViewer,
  ...inputFromViewer,
  ...pictureFromViewer,
  ...audioFromViewer,
]);
const ToViewer = v.variant("type", [...sessionToViewer, ...windowToViewer, ...pictureToViewer, ...audioToViewer]);
export type FromViewer = v.InferOutput<typeof FromViewer>;
export type ToViewer = v.InferOutput<typeof ToViewer>;

/** Bytes that are not a message of this protocol. */
export class MalformedMessage extends Error {}

// Plain maps, so that any MessagePack library can read them.
const packr = new Packr({ useRecords: false, variableMapSize: true, structuredClone: false });

export function packMessage(message: FromViewer | ToViewer): Uint8Array {
  return packr.pack(message);
}

function parse<Schema extends v.GenericSchema>(schema: Schema, bytes: Uint8Array): v.InferOutput<Schema> {
  try {
    return v.parse(schema, packr.unpack(bytes), { abortEarly: true });
  } catch (cause) {
    throw new MalformedMessage(cause instanceof Error ? cause.message : "unreadable", { cause });
  }
}

/** Reads what a viewer sent, or throws MalformedMessage. */
export const parseFromViewer = (bytes: Uint8Array): FromViewer => parse(FromViewer, bytes);

/** Reads what a gateway sent, or throws MalformedMessage. */
export const parseToViewer = (bytes: Uint8Array): ToViewer => parse(ToViewer, bytes);
