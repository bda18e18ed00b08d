// The host thread's line to the gateway. Headless, nothing is attached and output goes nowhere.
import type { RoomCommand, RoomOutput } from "./link-messages.js";

type CommandOf<Type> = Extract<RoomCommand, { type: Type }>;

const handlers = new Map<string, (command: never) => void>();
let write: ((output: RoomOutput) => void) | undefined;

/** Connects the line. The result takes each command that arrives. */
export function attachUplink(writer: (output: RoomOutput) => void): (command: RoomCommand) => void {
  write = writer;
  return (command) => handlers.get(command.type)?.(command as never);
}

export function sendUp(output: RoomOutput): void {
  write?.(output);
}

/** Sets the one handler of a type of command. */
export function onCommand<Type extends RoomCommand["type"]>(
  type: Type,
  handler: (command: CommandOf<Type>) => void,
): void {
  handlers.set(type, handler);
}
