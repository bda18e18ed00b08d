import type { ToViewer } from "../../protocol/messages/index.js";
import type { ViewerInput } from "../../protocol/messages/input.js";
import type { PictureReport } from "../../protocol/messages/picture.js";
import { MAX_NAME_LENGTH } from "../../protocol/messages/session.js";
import { Input } from "../input/input.js";
import { SoundPlayer } from "../sound/sound-player.js";
import { GameWindow } from "../window/game-window.js";
import { IdleTimer, keepAwake } from "./kiosk.js";
import { Meter } from "./meter.js";
import { checkOptions } from "./options.js";
import { Presence } from "./presence.js";
import { playerOf, Saves } from "./saves.js";
import { Screen } from "./screen.js";
import { Session } from "./session.js";
import type { Statistics, ViewerOptions, ViewerState } from "./state.js";
import { Slot } from "./storage.js";
import { adoptStyles } from "./styles.js";
import css from "./viewer.css?text";

/** Shows a room in a container, plays its sound and sends it input. Fires `change` when `state` has changed. */
export class Viewer extends EventTarget {
  /** The picture. Its `width` and `height` are the game's display size. */
  readonly canvas: HTMLCanvasElement;
  /** The lobby's URL. */
  readonly server: URL;
  readonly #options: ViewerOptions;
  readonly #player: string | undefined;
  readonly #life = new AbortController();
  readonly #presence: Presence;
  readonly #session: Session;
  readonly #screen: Screen;
  readonly #window: GameWindow;
  readonly #input: Input;
  readonly #sound: SoundPlayer;
  readonly #frames: Meter;
  readonly #bytes: Meter;
  readonly #idle: IdleTimer | undefined;
  readonly #savedVolume = new Slot("browser", "volume");
  readonly #savedMuted = new Slot("browser", "muted");
  readonly #savedName = new Slot("browser", "name");
  #name: string;
  #announced = "";

  /** Starts at once. The picture fills `container`, which needs a height of its own. */
  constructor(container: HTMLElement, options: ViewerOptions) {
    super();
    this.server = checkOptions(options);
    this.#options = options;
    this.#player = playerOf(this.server, options);
    this.#name = options.name ?? this.#savedName.read() ?? "";
    const { signal } = this.#life;
    const assets = new URL("assets/", this.server);
    // Parts report changes while they are still being made, and in bursts.
    const onchange = () => queueMicrotask(() => this.#announce());

    this.#presence = new Presence(options, () => {
      this.#input.setAccess(this.#presence.access);
      onchange();
    });
    this.#session = new Session(
      this.server,
      { ...options, player: this.#player },
      {
        status: (status, stop) => this.#presence.setStatus(status, stop),
        stalled: (stalled) => this.#presence.setStalled(stalled),
        message: (message) => this.#receive(message),
      },
    );
    this.#screen = new Screen(
      new URL("raster.wasm", assets),
      {
        feedback: (feedback) => this.#acknowledge(feedback),
        unsupported: (error) => this.#giveUp("unsupported", error),
        failed: (error) => this.#presence.setFault(String(error)),
        painted: () => this.#presence.setFault(undefined),
      },
      signal,
    );
    const { canvas, stage } = this.#screen;
    this.canvas = canvas;
    adoptStyles(container, css);
    container.append(stage);
    // A click beside the picture must not take the keyboard away from it.
    stage.onmousedown = (event) => {
      if (event.target !== stage) return;
      event.preventDefault();
      this.focus();
    };

    const send = (event: ViewerInput) => this.#session.send({ type: "input", event });
    this.#window = new GameWindow({ canvas, stage, frame: container, send, onchange });
    const viewer = () => this.#presence.number;
    this.#input = new Input({
      window: this.#window,
      canvas,
      stage,
      send,
      viewer,
      padSlot: () => (options.kiosk ? undefined : new Slot("browser", "pad", this.server, this.state.game ?? "")),
      onactivity: () => this.#idle?.touch(),
    });
    this.#sound = new SoundPlayer({ assets, send: (message) => this.#session.send(message), onchange });
    this.#frames = new Meter(() => this.#screen.framesShown, signal);
    this.#bytes = new Meter(() => this.#session.link?.bytesReceived ?? 0, signal);

    if (options.kiosk) {
      keepAwake(signal);
      container.addEventListener("contextmenu", (event) => event.preventDefault(), { signal });
      if (options.idleSeconds) this.#idle = new IdleTimer(options.idleSeconds, () => this.#session.endRoom(), signal);
    } else {
      // A kiosk has no controls to undo these with.
      this.#sound.volume = Number(this.#savedVolume.read() ?? 1);
      this.#sound.muted = this.#savedMuted.read() === "true";
    }
    for (const type of ["online", "visibilitychange"]) addEventListener(type, () => this.#session.hurry(), { signal });
    this.#session.retry();
  }

  /** A snapshot of all there is to know. */
  get state(): ViewerState {
    return {
      ...this.#presence.state,
      name: this.#name,
      caption: this.#window.state.caption,
      icon: this.#window.iconUrl,
      hint: this.#window.hint || this.#sound.hint,
      fullscreen: this.#window.fullscreen,
      losesEscape: this.#window.losesEscape,
      pad: this.#input.padShown,
      soundBlocked: this.#sound.blocked,
      muted: this.#sound.muted,
      volume: this.#sound.volume,
    };
  }

  /** Figures for the last second. */
  get statistics(): Statistics {
    const roundTripMs = this.#session.link?.roundTripMs ?? 0;
    return { fps: this.#frames.perSecond, roundTripMs, kbitPerSecond: (this.#bytes.perSecond * 8) / 1000 };
  }

  /** The link that lets anyone watch this room. It never holds a seat. */
  get watchUrl(): string | null {
    const { room } = this.#presence.state;
    return room && new URL(`watch/${encodeURIComponent(room)}`, this.server).href;
  }

  /** This player's saves of this game. Null for a viewer with no key, and until it knows its game. */
  get saves(): Saves | null {
    const { game } = this.#presence.state;
    return game && this.#player ? new Saves(this.server, game, this.#player, !this.#options.player) : null;
  }

  /** Plays again after an ending, or tries again after a refusal, with an access token if one was asked for. */
  play(token?: string): void {
    this.#session.retry(token);
  }

  /** Sends the game QUIT, as closing its window would. The host takes control back to do so. */
  quit(): void {
    if (this.#presence.state.role === "host") this.takeControl();
    this.#input.quit();
  }

  /** Gives the game the keyboard. */
  focus(): void {
    this.#input.focus();
  }

  /** Asks the host for the keyboard and mouse. */
  askControl(): void {
    this.#session.send({ type: "askControl" });
  }

  /** Hands control back to the host, or withdraws the request for it. */
  yieldControl(): void {
    this.#session.send({ type: "yieldControl" });
  }

  /** For the host: grants or declines the request of a viewer in `state.asking`. */
  answerControl(viewer: number, grant: boolean): void {
    this.#session.send({ type: "answerControl", viewer, grant });
  }

  /** For the host: takes control back. */
  takeControl(): void {
    this.#session.send({ type: "takeControl" });
  }

  /** For the host: makes a link that seats one more player, whose gamepads become further joysticks. */
  async invite(): Promise<string> {
    const seat = this.#presence.nextInvitation();
    this.#session.send({ type: "invite" });
    return `${this.watchUrl}#seat=${encodeURIComponent(await seat)}`;
  }

  /** For the host: lists the room in the lobby, or takes it off. */
  setPublic(listed: boolean): void {
    this.#session.send({ type: "setPublic", public: listed });
  }

  /** For the host: sends away a viewer in `state.guests`. A player's invitation stops working. */
  removeGuest(viewer: number): void {
    this.#session.send({ type: "removeGuest", viewer });
  }

  /** For the host: voids the watch link and all invitations, sends every guest away, and unlists the room. */
  revokeLinks(): void {
    this.#session.send({ type: "revokeLinks" });
  }

  /** Says what the host should call this guest. The browser remembers it. */
  setName(name: string): void {
    this.#name = name.trim();
    this.#savedName.write(this.#name || undefined);
    this.#introduce();
    this.#announce();
  }

  /** Silences the game. The browser remembers it. */
  setMuted(muted: boolean): void {
    this.#sound.muted = muted;
    this.#savedMuted.write(String(muted));
  }

  /** Sets the volume, from 0 to 1. The browser remembers it. */
  setVolume(volume: number): void {
    this.#sound.volume = volume;
    this.#savedVolume.write(String(this.#sound.volume));
  }

  /** Makes the container fill the screen, or stop doing so. Browsers allow it only during a click or a key press. */
  toggleFullscreen(): void {
    this.#window.toggleFullscreen();
  }

  /** Presses Escape in the game, for while `state.losesEscape`. */
  pressEscape(): void {
    this.#input.pressEscape();
  }

  /** Shows or hides the on-screen pad. */
  showPad(shown: boolean): void {
    this.#input.padShown = shown;
    this.#announce();
  }

  /** Brings up a phone's keyboard. Browsers allow it only during a tap. */
  showKeyboard(): void {
    this.#input.showKeyboard();
  }

  /** Leaves the room and empties the container. The room goes on for the server's grace period. */
  close(): void {
    if (this.#life.signal.aborted) return;
    this.#presence.setStatus("closed", null);
    this.#session.close();
    for (const part of [this.#input, this.#window, this.#sound]) part.dispose();
    this.#life.abort();
  }

  #receive(message: ToViewer): void {
    if (message.type === "picture" || message.type === "part") this.#screen.receive(message);
    else if (message.type === "audio") this.#sound.receive(message);
    else if (message.type === "window") this.#window.receive(message);
    else this.#followOrGiveUp(message);
  }

  /** An error here leaves the parts out of step for good, as with a picture that takes no input. */
  #followOrGiveUp(message: ToViewer): void {
    try {
      this.#follow(message);
    } catch (error) {
      this.#giveUp("broken", error);
      throw error;
    }
  }

  /** Keeps the parts in step with a new connection, a restarted game, or a change of control. */
  #follow(message: ToViewer): void {
    const hadControl = this.#presence.state.control === "mine";
    this.#presence.receive(message);
    const freshGame = message.type === "reloaded" && message.problem === null;
    if (message.type === "welcome") this.#screen.reset();
    if (message.type === "welcome" && this.#name) this.#introduce();
    if (freshGame) this.#input.resend();
    if (freshGame || message.type === "welcome") {
      this.#window.reset();
      this.#idle?.touch();
    }
    if (this.#presence.state.control === "mine" && (freshGame || !hadControl)) this.#sound.announce();
  }

  #introduce(): void {
    this.#session.send({ type: "setName", name: [...this.#name].slice(0, MAX_NAME_LENGTH).join("") });
  }

  #acknowledge(feedback: PictureReport): void {
    this.#session.send(feedback);
    if (feedback.type !== "drawn" || this.#presence.state.status !== "starting" || this.#screen.framesShown === 0)
      return;
    this.#presence.setStatus("live", null);
    this.#sound.prepare();
  }

  #giveUp(reason: "unsupported" | "broken", error: unknown): void {
    this.#session.close();
    this.#presence.setStatus("refused", { reason, detail: String(error) });
  }

  #announce(): void {
    const state = JSON.stringify(this.state);
    if (state === this.#announced) return;
    this.#announced = state;
    this.dispatchEvent(new Event("change"));
  }
}
