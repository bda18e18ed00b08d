let lastMessage = "";

/** What pygame throws when a call cannot be carried out. Games know it as `pygame.error`. */
export class PygameError extends Error {
  /** Always "pygame.error". */
  override readonly name = "pygame.error";

  constructor(message: string, options?: ErrorOptions) {
    super(message, options);
    lastMessage = message;
  }
}

/** A file that a game asked for is not there. Python games know it as FileNotFoundError. */
export class MissingFileError extends PygameError {}

/** The message of the latest `pygame.error`, or "" if there has been none. */
export function get_error(): string {
  return lastMessage;
}
