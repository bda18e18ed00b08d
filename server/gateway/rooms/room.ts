// A room that runs on this node: a thin front over its process, its audience and its stage.
import type { RoomInfo } from "../../../protocol/http.js";
import { INITIAL_WINDOW } from "../../../protocol/initial-window.js";
import type { EndReason } from "../../../protocol/messages/session.js";
import type { Game } from "../../games/catalog.js";
import type { Spending } from "../../room/gateway/cpu-share.js";
import type { Ending, Launcher, RunningRoom } from "../../room/gateway/launcher.js";
import type { RoomOutput } from "../../stream/room-messages.js";
import type { Context } from "../context.js";
import { isSecret } from "../secrets.js";
import { Stage } from "../viewers/stage.js";
import { Audience } from "./audience.js";
import { FrameMeter } from "./frame-meter.js";
import { Lifetime } from "./lifetime.js";
import { labelOf } from "./room-id.js";
import { Thumbnail } from "./thumbnail.js";
import { endedVenue, revokedVenue, type Venue } from "./venue.js";

const FAULTS: readonly EndReason[] = ["crashed", "hung", "memory"];

export interface RoomPlan {
  readonly id: string;
  readonly game: Game;
  /** Who started it. */
  readonly client: string;
  /** The secret key of the player whose saves it has. */
  readonly player?: string;
  /** Called once, with the venue that takes the room's place. */
  readonly onEnd: (closed: Venue) => void;
}

export class Room {
  readonly plan: RoomPlan;
  readonly audience: Audience;
  readonly meter: FrameMeter;
  readonly stage: Stage;
  readonly thumbnail = new Thumbnail(() => this.#process.send({ type: "thumbnail" }));
  /** What it cost when last measured. */
  spending: Spending | undefined;
  readonly #context: Context;
  readonly #lifetime: Lifetime;
  readonly #process: RunningRoom;
  readonly #startedAt = new Date().toISOString();
  #closed: Venue | undefined;

  constructor(plan: RoomPlan, launcher: Launcher, context: Context) {
    const { settings, metrics } = context;
    const game = plan.game.name;
    this.plan = plan;
    this.#context = { ...context, log: context.log.child({ room: labelOf(plan.id), game }) };
    this.#process = launcher.launch(
      plan.game,
      {
        output: (output) => this.#receive(output),
        log: (line, stream) => this.#context.log[stream === "stderr" ? "warn" : "info"]({ stream }, "%s", line),
        spent: (spending) => {
          this.spending = spending;
          metrics.roomCpuSeconds.inc({ game }, spending.cpuSeconds);
        },
        reloaded: (problem) => {
          this.stage.announce({ type: "reloaded", problem });
          if (problem === null) this.stage.announce({ type: "window", ...INITIAL_WINDOW });
        },
        ended: (ending) => this.#ended(ending),
      },
      plan.player,
    );
    this.stage = new Stage((request) => this.#process.send({ type: "picture", request }));
    this.meter = new FrameMeter(metrics, game);
    this.#lifetime = new Lifetime(settings, (detail) => void this.stop("idle", detail));
    this.audience = new Audience(plan.id, game, settings, {
      command: (command) => {
        if (command.type === "input") this.#lifetime.sawInput();
        this.#process.send(command);
      },
      announce: (audience) => this.stage.announce(audience),
      counted: (viewers) => this.#lifetime.counted(viewers),
    });
    metrics.roomsStarted.inc({ game });
    this.#context.log.info({ client: plan.client }, "room started");
  }

  get info(): RoomInfo {
    const [id, { game }] = [this.audience.roomId, this.plan];
    return {
      id,
      game: game.name,
      caption: this.stage.caption || game.name,
      viewers: this.audience.size,
      public: this.audience.public,
      startedAt: this.#startedAt,
      thumbnail: `api/rooms/${id}/thumbnail`,
    };
  }

  /** Whether `id` is that of the present watch link, and not of one that was revoked. */
  isWatchedBy(id: string): boolean {
    return isSecret(id, this.audience.roomId);
  }

  /** The room for those who come by `id`. It is asked at each join, as another node's link outlasts a revocation. */
  venue(id: string): Venue {
    return {
      stage: this.stage,
      join: (guest, seat) => {
        const open = seat !== undefined || this.isWatchedBy(id) ? this.audience : revokedVenue;
        return (this.#closed ?? open).join(guest, seat);
      },
    };
  }

  /** Sends QUIT, and resolves when the game has exited or been killed. */
  stop(reason: EndReason, detail?: string): Promise<void> {
    return this.#process.stop(reason, detail);
  }

  #receive(output: RoomOutput): void {
    if (output.type === "picture") this.stage.picture.receive(output.output);
    else if (output.type === "pictureStats") this.meter.record(output);
    else if (output.type === "thumbnail") this.thumbnail.receive(output.jpeg);
    else this.stage.announce(output);
  }

  #ended({ reason, detail, trace }: Ending): void {
    const { log, metrics } = this.#context;
    const fault = FAULTS.includes(reason);
    log[fault ? "error" : "info"]({ reason, detail: detail || undefined, trace: trace || undefined }, "room ended");
    metrics.roomsEnded.inc({ game: this.plan.game.name, reason });
    if (fault) metrics.crashes.inc();
    this.#closed = endedVenue({ reason, detail });
    this.#lifetime.close();
    this.stage.announce({ type: "finale" });
    this.audience.dissolve(this.#closed);
    this.plan.onEnd(this.#closed);
  }
}
