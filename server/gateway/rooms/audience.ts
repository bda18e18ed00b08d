// Who is in a room and who has control: the one place that decides whose input reaches the game.
import { CloseCode } from "../../../protocol/close-codes.js";
import { isGamepadInput } from "../../../protocol/messages/input.js";
import type { Role } from "../../../protocol/messages/session.js";
import type { GatewaySettings } from "../../settings/settings.js";
import type { RoomCommand } from "../../stream/room-messages.js";
import { Seats } from "./seats.js";
import { type Guest, NO_VISIT, type RoomRequest, type Told, type Venue, type Visit } from "./venue.js";

/** A crowd that arrives together is announced once in this time, not once for each arrival. */
const ANNOUNCE_MS = 100;
/** Requests for control that wait for the host. Later ones are dropped. */
const MAX_ASKING = 32;

interface Member {
  readonly guest: Guest;
  readonly viewer: number;
  readonly role: Role;
}

export interface AudienceListener {
  /** Something for the game. */
  command(command: RoomCommand): void;
  announce(audience: Told<"audience">): void;
  /** The number of viewers has changed. */
  counted(viewers: number): void;
}

export class Audience {
  readonly seats: Seats;
  readonly #room: { readonly room: string; readonly game: string };
  readonly #maxSpectators: number;
  readonly #listener: AudienceListener;
  readonly #members = new Map<number, Member>();
  readonly #asking = new Set<number>();
  #spectators = 0;
  /** The guest to whom the host has lent control. */
  #borrower: number | undefined;
  #public: boolean;
  #announcement: NodeJS.Timeout | undefined;

  constructor(room: string, game: string, settings: GatewaySettings, listener: AudienceListener) {
    this.seats = new Seats(settings.maxPlayers);
    this.#room = { room, game };
    this.#maxSpectators = settings.maxViewersPerRoom;
    this.#public = settings.publicRooms;
    this.#listener = listener;
  }

  get size(): number {
    return this.#members.size;
  }

  get public(): boolean {
    return this.#public;
  }

  set public(listed: boolean) {
    this.#public = listed;
    this.#announceSoon();
  }

  join(guest: Guest, token: string | undefined): Visit {
    const seat = token === undefined ? undefined : this.seats.find(token);
    if (seat) {
      seat.claimed = true;
      const previous = this.#members.get(seat.viewer);
      previous?.guest.dismiss(CloseCode.replaced, "This seat is now in use in another tab.");
      if (previous) this.#remove(previous);
      return this.#admit({ guest, viewer: seat.viewer, role: seat.role });
    }
    if (token !== undefined) guest.dismiss(CloseCode.badSeat, "That seat is not one of this room's.");
    else if (this.#spectators >= this.#maxSpectators) guest.dismiss(CloseCode.full, "This room is full.");
    else return this.#admit({ guest, viewer: this.seats.nextViewer(), role: "spectator" });
    return NO_VISIT;
  }

  /** Sends everyone to a venue that is closed, which tells them why. */
  dissolve(closed: Venue): void {
    clearTimeout(this.#announcement);
    const members = [...this.#members.values()];
    this.#members.clear();
    for (const { guest } of members) closed.join(guest, undefined);
  }

  get #controller(): number | null {
    const host = this.seats.host.viewer;
    return this.#borrower ?? (this.#members.has(host) ? host : null);
  }

  get #state(): Told<"audience"> {
    const counts = { viewers: this.size, spectators: this.#spectators };
    return {
      type: "audience",
      ...counts,
      controller: this.#controller,
      asking: [...this.#asking],
      public: this.#public,
    };
  }

  #admit(member: Member): Visit {
    const { guest, viewer, role } = member;
    this.#members.set(viewer, member);
    if (role === "spectator") this.#spectators++;
    guest.admit({ type: "welcome", ...this.#room, viewer, role }, this.#state);
    this.#listener.counted(this.size);
    this.#announceSoon();
    const present = (): boolean => this.#members.get(viewer) === member;
    return {
      request: (message) => present() && this.#request(member, message),
      leave: () => present() && this.#remove(member),
    };
  }

  #remove({ viewer, role }: Member): void {
    if (viewer === this.#borrower || role !== "spectator") this.#listener.command({ type: "release", viewer });
    if (viewer === this.#borrower) this.#borrower = undefined;
    if (role === "spectator") this.#spectators--;
    this.#members.delete(viewer);
    this.#asking.delete(viewer);
    this.#listener.counted(this.size);
    this.#announceSoon();
  }

  /** A request that a viewer has no right to is ignored: it may have crossed a change of control on its way. */
  #request({ guest, viewer, role }: Member, message: RoomRequest): void {
    const inControl = viewer === this.#controller;
    switch (message.type) {
      case "input":
        if (inControl || (role !== "spectator" && isGamepadInput(message.event))) {
          this.#listener.command({ ...message, viewer });
        }
        break;
      case "media":
      case "judder":
        if (inControl) this.#listener.command(message);
        break;
      case "askControl":
        if (inControl || role === "host" || this.#asking.has(viewer) || this.#asking.size >= MAX_ASKING) break;
        this.#asking.add(viewer);
        this.#announceSoon();
        break;
      case "yieldControl":
        if (viewer === this.#borrower) this.#lendControl(undefined);
        else if (this.#asking.delete(viewer)) this.#announceSoon();
        break;
      case "answerControl":
        if (role !== "host" || !this.#asking.delete(message.viewer)) break;
        if (message.grant) this.#lendControl(message.viewer);
        else this.#announceSoon();
        break;
      case "takeControl":
        if (role === "host" && !inControl) this.#lendControl(undefined);
        break;
      case "invite":
        if (role === "host") guest.tell({ type: "invitation", seat: this.seats.invite()?.token ?? null });
        break;
      case "setPublic":
        if (role === "host") this.public = message.public;
        break;
    }
  }

  #lendControl(borrower: number | undefined): void {
    const previous = this.#controller;
    if (previous !== null) this.#listener.command({ type: "release", viewer: previous });
    this.#borrower = borrower;
    this.#announceSoon();
  }

  #announceSoon(): void {
    this.#announcement ??= setTimeout(() => {
      this.#announcement = undefined;
      this.#listener.announce(this.#state);
    }, ANNOUNCE_MS);
  }
}
