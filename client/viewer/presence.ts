import type { ToViewer } from "../../protocol/messages/index.js";
import type { RoomState, Status, Stop, ViewerOptions } from "./state.js";

const ALONE = { viewers: 0, spectators: 0, control: "nobody", asking: [], guests: [], problem: null } as const;

/** Where this viewer stands: its status, its role, who else is in the room and who has control. */
export class Presence {
  #state: RoomState;
  readonly #onchange: () => void;
  #number: number | undefined;
  #stalled = false;
  #fault: string | undefined;
  /** The gateway answers invitations in the order in which they were asked for. */
  readonly #invitations: { resolve(seat: string): void; reject(error: Error): void }[] = [];

  constructor({ game, room }: ViewerOptions, onchange: () => void) {
    const unknown = { game: game ?? null, room: room ?? null, role: null, public: false };
    this.#state = { status: "connecting", stop: null, ...unknown, ...ALONE };
    this.#onchange = onchange;
  }

  get state(): RoomState {
    if (this.#fault && this.#inRoom && !this.#stalled)
      return { ...this.#state, status: "refused", stop: { reason: "broken", detail: this.#fault } };
    return this.#stalled && this.#inRoom ? { ...this.#state, status: "reconnecting" } : this.#state;
  }

  /** This viewer's number in the room. */
  get number(): number | undefined {
    return this.#number;
  }

  /** Which of this viewer's devices reach the game. */
  get access(): "none" | "gamepads" | "all" {
    if (this.#state.control === "mine") return "all";
    // Until the audience is told, a host cannot know that it has control, and its gamepad would pass for a guest's.
    const audienceTold = this.#state.viewers > 0;
    return audienceTold && this.#state.role !== "spectator" ? "gamepads" : "none";
  }

  setStatus(status: Status, stop: Stop | null): void {
    this.#state = { ...this.#state, status, stop };
    if (!this.#inRoom) {
      this.#state = { ...this.#state, ...ALONE };
      for (const { reject } of this.#invitations.splice(0)) reject(new Error("The connection to the room was lost."));
    }
    this.#onchange();
  }

  /** A stalled link shows as reconnecting, though it may yet recover. */
  setStalled(stalled: boolean): void {
    this.#stalled = stalled;
    this.#onchange();
  }

  /** An error in this page that keeps the picture from showing, or undefined once it shows again. */
  setFault(fault: string | undefined): void {
    if (fault === this.#fault) return;
    this.#fault = fault;
    this.#onchange();
  }

  /** The seat in the next invitation. */
  nextInvitation(): Promise<string> {
    if (!this.#inRoom || this.#state.role !== "host")
      throw new Error("Viewer.invite: only a connected host can invite");
    return new Promise((resolve, reject) => this.#invitations.push({ resolve, reject }));
  }

  receive(message: ToViewer): void {
    if (message.type === "welcome") {
      const { game, room, role, viewer } = message;
      this.#number = viewer;
      this.#stalled = false;
      this.#update({ status: "starting", stop: null, game, room, role });
    } else if (message.type === "audience") {
      const { viewers, spectators, controller, asking, guests = [], room = this.#state.room } = message;
      const control = controller === null ? "nobody" : controller === this.#number ? "mine" : "theirs";
      this.#update({ viewers, spectators, control, asking, guests, room, public: message.public });
    } else if (message.type === "reloaded") {
      this.#update({ problem: message.problem });
    } else if (message.type === "invitation") {
      const invitation = this.#invitations.shift();
      if (message.seat) invitation?.resolve(message.seat);
      else invitation?.reject(new Error("This room has as many players as the server allows."));
    }
  }

  get #inRoom(): boolean {
    return this.#state.status === "starting" || this.#state.status === "live";
  }

  #update(changes: Partial<RoomState>): void {
    this.#state = { ...this.#state, ...changes };
    this.#onchange();
  }
}
