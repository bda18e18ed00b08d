// The host thread's line to the gateway. Headless, nothing is attached and output goes nowhere.
import type { RoomCommand, RoomOutput } from "../room-messages.js";

type CommandOf<Type> = Extract<RoomCommand, { type: Type }>;

/** Commands of one type that wait for their handler to load. Past this, the oldest are dropped. */
const MAX_HELD = 256;

const handlers = new Map<string, (command: never) => void>();
const held = new Map<string, RoomCommand[]>();
let line: { write(output: RoomOutput): void; isCongested(): boolean } | undefined;

function deliver(command: RoomCommand): void {
  const handler = handlers.get(command.type);
  if (handler) handler(command as never);
  else held.set(command.type, [...(held.get(command.type) ?? []), command].slice(-MAX_HELD));
}

/** Connects the line. The result takes each command that arrives. */
export function attachUplink(
  write: (output: RoomOutput) => void,
  isCongested: () => boolean = () => false,
): (command: RoomCommand) => void {
  line = { write, isCongested };
  return deliver;
}

/** The line drops nothing. A steady stream bounds its queue by holding back while `isUplinkCongested`. */
export function sendUp(output: RoomOutput): void {
  line?.write(output);
}

/** Whether the gateway has fallen behind in reading. */
export function isUplinkCongested(): boolean {
  return line?.isCongested() ?? false;
}

/** Sets the one handler of a type of command, and hands it those that came early. */
export function onCommand<Type extends RoomCommand["type"]>(
  type: Type,
  handler: (command: CommandOf<Type>) => void,
): void {
  handlers.set(type, handler);
  for (const command of held.get(type)?.splice(0) ?? []) deliver(command);
}
