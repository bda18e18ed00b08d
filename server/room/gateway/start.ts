// Gives a waiting process its game and its player's saves.
import type { Game } from "../../games/catalog.js";
import { type Outline, outlineGame, prepareGame } from "../../games/prepare.js";
import { sourcesBelow } from "../../games/sources.js";
import type { Cell } from "../../sandbox/cell.js";
import type { Sandbox } from "../../sandbox/sandbox.js";
import { Superseded } from "../../saves/claim.js";
import type { Loan, LoanRequest, Saves } from "../../saves/saves.js";
import { ending, memoryEnding, type RoomLimits } from "../control-messages.js";
import type { RoomProcess } from "./room-process.js";

/** What a room is to run, and for whom. */
export interface Order {
  readonly game: Game;
  /** The player's secret key. A guest has none. */
  readonly player: string | undefined;
  /** Given only when watching. It hears of each source file. */
  readonly onRead?: (path: string) => void;
}

export interface StartOptions extends RoomLimits {
  readonly saves: Saves;
  /** The interpreter for Python games, if the operator has named one. */
  readonly python?: string;
}

const REPLACED = ending("closed", "This player has opened the game somewhere else, or deleted its saves.");
const EXCESSES = { tasks: "started too many processes or threads", disk: "wrote far more than its saves may hold" };

/** TypeScript games had the server's home before players had their own, and keep it unless they ask. */
const sharesHome = ({ manifest, language }: Outline): boolean =>
  (manifest.saves ?? (language === "python" ? "player" : "shared")) === "shared";

/** Borrows the player's saves for as long as the process lives. It is told to quit when a later room wants them. */
function borrow(
  room: RoomProcess,
  { game, player }: Order,
  saves: Saves,
  kind: Pick<LoanRequest, "shared" | "layered">,
): Promise<Loan> {
  const { signal } = room;
  signal.throwIfAborted();
  const events = { wanted: () => room.quit(REPLACED), lost: () => room.kill(REPLACED) };
  const loan = saves.lend({ game: game.name, player, signal, ...kind, ...events });
  const lent = loan.catch((error) => void (error instanceof Superseded && room.kill(REPLACED)));
  room.afterExit(async () => (await lent)?.giveBack());
  return loan;
}

/** Starts a game that the operator trusts. Rejects if it cannot start. */
export async function startPlain(room: RoomProcess, order: Order, { saves, python }: StartOptions): Promise<void> {
  const program = await prepareGame(order.game, { python, onRead: order.onRead });
  if (sharesHome(await outlineGame(order.game))) return room.send({ type: "start", program });
  const { home: folder, bytes } = await borrow(room, order, saves, { shared: false, layered: false });
  const home = { folder, quota: { bytes, guarded: [folder], counted: [folder] } };
  room.send({ type: "start", program: { ...program, home } });
}

/** Starts a game that nobody trusts, in a process that has a cell. Nothing of the game is loaded here. */
export async function startSandboxed(
  room: RoomProcess,
  order: Order,
  options: StartOptions,
  sandbox: Sandbox,
): Promise<void> {
  const { game, onRead } = order;
  const cell = room.cell as Cell;
  if (onRead) for (const path of sourcesBelow(game.folder, /\.(py|[cm]?[jt]s)$|blitcast\.json$/)) onRead(path);
  const outline = await outlineGame(game);
  const loan = await borrow(room, order, options.saves, { shared: sharesHome(outline), layered: true });
  room.afterExit(() => cell.vacate());
  const inside = await cell.furnish(game, sandbox.hiddenFrom(game), loan);
  cell.guard(options.memoryBytes, (excess) =>
    room.kill(excess === "memory" ? memoryEnding(options) : ending("crashed", `The game ${EXCESSES[excess]}.`)),
  );
  room.send({ type: "load", ...inside, language: outline.language, python: sandbox.python });
}
