// Who is in a room and who has control: the one place that decides whose input reaches the game.
import { CloseCode, Unwelcome } from "../../../protocol/close-codes.js";
import { type InputOf, isGamepadInput } from "../../../protocol/messages/input.js";
import type { GuestInfo, Role } from "../../../protocol/messages/session.js";
import type { GatewaySettings } from "../../settings/settings.js";
import type { RoomCommand } from "../../stream/room-messages.js";
import { shortlist, tidyName } from "./guest-list.js";
import { renewedId } from "./room-id.js";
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
  /** Whether its link has gone silent. */
  silent?: boolean;
  /** What it last told the game of its focus, which a release takes away. */
  focus?: InputOf<"focus">;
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
  readonly #game: string;
  readonly #maxSpectators: number;
  readonly #listener: AudienceListener;
  readonly #members = new Map<number, Member>();
  readonly #asking = new Set<number>();
  readonly #names = new Map<number, string>();
  #roomId: string;
  #spectators = 0;
  /** The guest to whom the host has lent control. */
  #borrower: number | undefined;
  #public: boolean;
  #announcement: NodeJS.Timeout | undefined;

  constructor(room: string, game: string, settings: GatewaySettings, listener: AudienceListener) {
    this.seats = new Seats(settings.maxPlayers);
    this.#roomId = room;
    this.#game = game;
    this.#maxSpectators = settings.maxViewersPerRoom;
    this.#public = settings.publicRooms;
    this.#listener = listener;
  }

  /** The id that the watch link holds now. */
  get roomId(): string {
    return this.#roomId;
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
    if (seat?.joins.take()) {
      seat.claimed = true;
      this.#dismiss(seat.viewer, CloseCode.replaced, "This seat is now in use in another tab.");
      return this.#admit({ guest, viewer: seat.viewer, role: seat.role });
    }
    if (seat) guest.dismiss(CloseCode.tooFast, "This seat connects too often.");
    else if (token !== undefined) guest.dismiss(CloseCode.badSeat, Unwelcome.wrongSeat);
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
    const host = this.#members.get(this.seats.host.viewer);
    return this.#borrower ?? (host && !host.silent ? host.viewer : null);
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

  /** The state with what only the host is told. */
  get #hostState(): Told<"audience"> {
    const spectators = [...this.#members.values()].filter(({ role }) => role === "spectator");
    const guests = [...this.seats.claimed, ...spectators].map(({ viewer, role }): GuestInfo => {
      return { viewer, role, name: this.#names.get(viewer) ?? "", away: !this.#members.has(viewer) };
    });
    const prominent = (viewer: number): boolean => viewer === this.#borrower || this.#asking.has(viewer);
    return { ...this.#state, guests: shortlist(guests, prominent), room: this.#roomId };
  }

  #admit(member: Member): Visit {
    const { guest, viewer, role } = member;
    this.#members.set(viewer, member);
    if (role === "spectator") this.#spectators++;
    const welcome = { type: "welcome", room: this.#roomId, game: this.#game, viewer, role } as const;
    guest.admit(welcome, role === "host" ? this.#hostState : this.#state);
    this.#listener.counted(this.size);
    this.#announceSoon();
    const present = (): boolean => this.#members.get(viewer) === member;
    return {
      request: (message) => present() && this.#request(member, message),
      leave: () => present() && this.#remove(member),
    };
  }

  #dismiss(viewer: number, code: CloseCode, reason: string): void {
    const member = this.#members.get(viewer);
    member?.guest.dismiss(code, reason);
    if (member) this.#remove(member);
  }

  /** Lets go of whatever a member holds: keys, buttons, gamepads and borrowed control. */
  #release({ viewer, role }: Member): void {
    if (viewer === this.#borrower || role !== "spectator") this.#listener.command({ type: "release", viewer });
    if (viewer === this.#borrower) this.#borrower = undefined;
  }

  #remove(member: Member): void {
    const { viewer, role } = member;
    this.#release(member);
    if (role === "spectator") {
      this.#spectators--;
      this.#names.delete(viewer);
    }
    this.#members.delete(viewer);
    this.#asking.delete(viewer);
    this.#listener.counted(this.size);
    this.#announceSoon();
  }

  /** A request that a viewer has no right to is ignored: it may have crossed a change of control on its way. */
  #request(member: Member, message: RoomRequest): void {
    const { viewer, role } = member;
    const inControl = viewer === this.#controller;
    switch (message.type) {
      case "input":
        if (message.event.kind === "focus") member.focus = message.event;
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
      case "setName":
        this.#names.set(viewer, tidyName(message.name));
        this.#announceSoon();
        break;
      case "silence":
        this.#setSilent(member, message.silent);
        break;
      default:
        if (role === "host") this.#obey(member, message);
    }
  }

  #setSilent(member: Member, silent: boolean): void {
    const { viewer, focus } = member;
    member.silent = silent;
    if (silent) this.#release(member);
    else if (focus && viewer === this.#controller) this.#listener.command({ type: "input", event: focus, viewer });
    this.#announceSoon();
  }

  /** The requests that only the host may make. */
  #obey(host: Member, message: RoomRequest): void {
    switch (message.type) {
      case "answerControl":
        if (!this.#asking.delete(message.viewer)) break;
        // A silent player would hold on to control, since a silence is reported only once.
        if (message.grant && !this.#members.get(message.viewer)?.silent) this.#lendControl(message.viewer);
        else this.#announceSoon();
        break;
      case "takeControl":
        if (this.#borrower !== undefined) this.#lendControl(undefined);
        break;
      case "invite":
        host.guest.tell({ type: "invitation", seat: this.seats.invite()?.token ?? null });
        break;
      case "setPublic":
        this.public = message.public;
        break;
      case "removeGuest":
        if (message.viewer !== host.viewer) this.#expel(message.viewer, Unwelcome.removed);
        break;
      case "revokeLinks":
        for (const { viewer } of [...this.#members.values(), ...this.seats.claimed]) {
          if (viewer !== host.viewer) this.#expel(viewer, Unwelcome.revoked);
        }
        this.seats.revoke();
        this.#roomId = renewedId(this.#roomId);
        // The lobby would hand out the new link.
        this.public = false;
        break;
    }
  }

  #expel(viewer: number, reason: string): void {
    this.#dismiss(viewer, CloseCode.badSeat, reason);
    this.seats.revoke(viewer);
    this.#names.delete(viewer);
    this.#announceSoon();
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
      this.#listener.announce(this.#hostState);
    }, ANNOUNCE_MS);
  }
}
