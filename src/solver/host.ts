import type { Endpoint } from "comlink";

export interface Thread {
  endpoint: Endpoint;
  terminate(): void;
  /** Tells `listener` if the worker fails to start, crashes or exits. */
  onFailure?(listener: (cause: Error) => void): void;
}

/** What Node or a browser provides, so that the rest runs in both. */
export interface Host {
  /** The compiled kernel, built for shared memory or for plain. */
  kernel(shared: boolean): Promise<WebAssembly.Module>;
  /** Whether memory can be shared with workers. The calling thread must then be free to block, as a page's own is not. */
  sharesMemory: boolean;
  /** How many threads to compute on, the calling one included. */
  threads: number;
  /** Starts a worker that serves the kernel through comlink. */
  spawn(): Thread;
}
