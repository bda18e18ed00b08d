// What /metrics reports. Labels come from the operator's games and our own code, never from a viewer.
import { Counter, Gauge, Histogram, Registry } from "prom-client";

type Sample = readonly [labels: Record<string, string>, value: number];

export class Metrics {
  /** Our own, so that an app around the plugin keeps the global one to itself. */
  readonly registry = new Registry();

  /** Plain numbers, because they change with every message. */
  readonly traffic = { sentBytes: 0, receivedBytes: 0 };

  readonly roomsStarted = this.#counter("blitcast_rooms_started_total", "Rooms started", "game");
  readonly roomsEnded = this.#counter("blitcast_rooms_ended_total", "Rooms ended", "game", "reason");
  readonly crashes = this.#counter("blitcast_room_crashes_total", "Rooms that crashed, hung or ran out of memory");
  readonly frames = this.#counter("blitcast_frames_total", "Frames encoded", "game");
  readonly encodeSeconds = this.#counter("blitcast_encode_seconds_total", "Time spent encoding frames", "game");
  readonly roomCpuSeconds = this.#counter("blitcast_room_cpu_seconds_total", "CPU time of rooms", "game");
  readonly refusals = this.#counter("blitcast_refusals_total", "HTTP requests turned down", "error");
  readonly dismissals = this.#counter("blitcast_dismissals_total", "Sockets closed by the gateway", "code");
  readonly lag = new Histogram({
    name: "blitcast_viewer_lag_seconds",
    help: "From sending a picture to hearing that it was drawn, sampled for each viewer",
    buckets: [0.005, 0.01, 0.025, 0.05, 0.1, 0.25, 0.5, 1, 2.5],
    registers: [this.registry],
  });

  constructor() {
    const cpuSeconds = ({ user, system } = process.cpuUsage()): number => (user + system) / 1e6;
    this.#total("blitcast_sent_bytes_total", "Bytes sent to viewers", () => this.traffic.sentBytes);
    this.#total("blitcast_received_bytes_total", "Bytes received from viewers", () => this.traffic.receivedBytes);
    this.#total("process_cpu_seconds_total", "CPU time of the gateway, without its rooms", cpuSeconds);
    this.gauge("process_resident_memory_bytes", "Memory of the gateway, without its rooms", process.memoryUsage.rss);
    this.gauge("nodejs_heap_size_used_bytes", "JavaScript heap in use", () => process.memoryUsage().heapUsed);
  }

  /** Adds a gauge that is read at each scrape. */
  gauge(name: string, help: string, read: () => number | Sample[], ...labelNames: string[]): void {
    new Gauge({
      name,
      help,
      labelNames,
      registers: [this.registry],
      collect() {
        const samples = read();
        this.reset();
        if (typeof samples === "number") this.set(samples);
        else for (const [labels, value] of samples) this.set(labels, value);
      },
    });
  }

  #counter<Label extends string>(name: string, help: string, ...labelNames: Label[]): Counter<Label> {
    return new Counter({ name, help, labelNames, registers: [this.registry] });
  }

  #total(name: string, help: string, read: () => number): void {
    new Counter({
      name,
      help,
      registers: [this.registry],
      collect() {
        this.reset();
        this.inc(read());
      },
    });
  }
}
