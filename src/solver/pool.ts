import { type Remote, transfer, wrap } from "comlink";
import type { Host, Thread } from "./host.js";
import type { Kernel, Pointer } from "./kernel.js";
import type { KernelWorker } from "./worker-api.js";

/** Memory is copied to a worker in parts of this size, so that no third copy of it is ever whole. */
const PART = 2 ** 25;

/**
 * Workers that run kernel routines at the same addresses as the calling thread: in its memory where that can be
 * shared, and otherwise each in a copy. Requests to one worker run in order.
 */
export class Pool {
  /** How many workers there are, once started. */
  readonly size: number;
  readonly shared: boolean;
  private readonly workers: { thread: Thread; remote: Remote<KernelWorker> }[] = [];
  private readonly waiting = new Set<(reason: Error) => void>();
  private failure?: Error;

  constructor(
    private readonly host: Host,
    private readonly kernel: Kernel,
  ) {
    this.size = host.threads - 1;
    this.shared = kernel.shared;
  }

  /** Starts the workers without waiting for them. Call it early, so that their start-up overlaps other work. */
  start(): void {
    while (!this.failure && this.workers.length < this.size) {
      const thread = this.host.spawn();
      const remote = wrap<KernelWorker>(thread.endpoint);
      this.workers.push({ thread, remote });
      thread.onFailure?.((cause) =>
        this.fail(new Error(`a worker thread failed: ${cause.message}`, { cause })),
      );
      if (this.shared)
        remote.share(this.kernel.module, this.kernel.memory).catch((error) => this.fail(error));
    }
  }

  /** Lets every worker see all that is now in the kernel's memory. */
  async attach(): Promise<void> {
    this.start();
    if (this.shared) return;
    const { module, used } = this.kernel;
    await Promise.all(
      this.workers.map(async (_, worker) => {
        await this.ask(worker, (remote) => remote.mirror(module, used));
        await this.write(worker, 0, used);
      }),
    );
  }

  /** Runs a kernel routine on a worker. The request is sent before this returns, so the caller may compute too. */
  call(worker: number, routine: string, args: number[]): Promise<number> {
    return this.ask(worker, (remote) => remote.call(routine, args));
  }

  /** Asks so many workers to run a routine that may also be left undone: it is no fault if they come late, or never. */
  invite(count: number, routine: string, args: number[]): void {
    for (let worker = 0; worker < count; worker++) this.call(worker, routine, args).catch(() => {});
  }

  /** How many workers can join in work on the kernel's own memory. */
  get helpers(): number {
    return this.shared && !this.failure ? this.size : 0;
  }

  /** Brings a range of a worker's memory into the kernel's. */
  async read(worker: number, at: Pointer, length: number): Promise<void> {
    if (this.shared) return;
    const bytes = await this.ask(worker, (remote) => remote.read(at, length));
    this.kernel.bytes(at, length).set(bytes);
  }

  /** Sends a range of the kernel's memory to a worker. */
  async write(worker: number, at: Pointer, length: number): Promise<void> {
    if (this.shared) return;
    for (let sent = 0; sent < length; sent += PART) {
      const part = this.kernel.bytes(at + sent, Math.min(PART, length - sent)).slice();
      await this.ask(worker, (remote) => remote.write(at + sent, transfer(part, [part.buffer])));
    }
  }

  /** Stops the workers. Requests that are still open are rejected. */
  close(): void {
    this.fail(new Error("the worker pool is closed"));
  }

  private ask<T>(worker: number, request: (remote: Remote<KernelWorker>) => Promise<T>): Promise<T> {
    return new Promise((resolve, reject) => {
      this.start();
      if (this.failure) throw this.failure;
      this.waiting.add(reject);
      request(this.workers[worker].remote)
        .then(resolve, reject)
        .finally(() => this.waiting.delete(reject));
    });
  }

  /** A dead worker never answers, so every open request is rejected here. */
  private fail(reason: Error): void {
    this.failure ??= reason;
    for (const reject of this.waiting) reject(this.failure);
    this.waiting.clear();
    for (const { thread } of this.workers.splice(0)) thread.terminate();
  }
}
