import type { Host } from "./host.js";

/** A byte address in the kernel's memory. */
export type Pointer = number;

const PAGE = 65536;
const MAX_PAGES = 65536;
const FIRST_PAGES = 64;
const ALIGNMENT = 64;

/** WebAssembly addresses 4 GB, and no more. */
export const MEMORY_LIMIT = PAGE * MAX_PAGES - PAGE;

export class OutOfMemory extends Error {
  constructor(readonly bytes: number) {
    super(
      `the analysis needs ${(bytes / 2 ** 30).toFixed(1)} GB, more than WebAssembly could get; use a coarser mesh`,
    );
  }
}

export function emptyMemory(shared: boolean): WebAssembly.Memory {
  return new WebAssembly.Memory({ initial: 1, maximum: MAX_PAGES, shared });
}

/** One instance of the kernel with its memory, handed out like a stack. Allocating may detach earlier views. */
export class Kernel {
  private readonly exports: WebAssembly.Exports;
  private top: Pointer;
  /** The most memory in use so far, in bytes. */
  peak = 0;

  constructor(
    readonly module: WebAssembly.Module,
    readonly memory: WebAssembly.Memory,
  ) {
    this.exports = new WebAssembly.Instance(module, { env: { memory } }).exports;
    this.top = this.routines<{ heapBase(): Pointer }>().heapBase();
  }

  static async create(host: Host): Promise<Kernel> {
    const shared = host.sharesMemory && host.threads > 1;
    return new Kernel(await host.kernel(shared), emptyMemory(shared));
  }

  static unshared(module: WebAssembly.Module): Kernel {
    return new Kernel(module, emptyMemory(false));
  }

  /** Whether workers can use this very memory. */
  get shared(): boolean {
    return !(this.memory.buffer instanceof ArrayBuffer);
  }

  /** The kernel's routines, under the signatures that the caller declares beside its use of them. */
  routines<Routines>(): Routines {
    return this.exports as Routines;
  }

  /** Bytes in use. */
  get used(): number {
    return this.top;
  }

  /** Reserves zeroed bytes. */
  allocate(bytes: number): Pointer {
    const start = Math.ceil(this.top / ALIGNMENT) * ALIGNMENT;
    const end = start + bytes;
    this.reserve(end);
    // Pages past the peak are still zero, and stay out of the resident set until they are written.
    const reused = Math.min(end, this.peak) - start;
    if (reused > 0)
      this.routines<{ zeroBytes(at: Pointer, length: number): void }>().zeroBytes(start, reused);
    this.top = end;
    this.peak = Math.max(this.peak, end);
    return start;
  }

  /** Grows the memory until it holds every address before `end`. */
  reserve(end: number): void {
    if (end > MEMORY_LIMIT) throw new OutOfMemory(end);
    const pages = this.memory.buffer.byteLength / PAGE;
    const needed = Math.ceil(end / PAGE);
    if (needed <= pages) return;
    // Each growth can set off a garbage collection, while spare pages cost nothing until they are written.
    const ample = Math.min(MEMORY_LIMIT / PAGE, Math.max(FIRST_PAGES, 2 * needed));
    if (!this.grow(ample - pages) && !this.grow(needed - pages)) throw new OutOfMemory(end);
  }

  private grow(pages: number): boolean {
    try {
      this.memory.grow(pages);
      return true;
    } catch {
      return false;
    }
  }

  /** Frees all that was allocated since `used` read `mark`. */
  release(mark: number): void {
    this.top = mark;
  }

  /** Runs `work`, then frees what it allocated. */
  scoped<T>(work: () => T): T {
    const mark = this.top;
    try {
      return work();
    } finally {
      this.top = mark;
    }
  }

  bytes(at: Pointer, length: number): Uint8Array {
    return new Uint8Array(this.memory.buffer, at, length);
  }

  f64(at: Pointer, length: number): Float64Array {
    return new Float64Array(this.memory.buffer, at, length);
  }

  i32(at: Pointer, length: number): Int32Array {
    return new Int32Array(this.memory.buffer, at, length);
  }

  putF64(values: ArrayLike<number>): Pointer {
    const at = this.allocate(8 * values.length);
    this.f64(at, values.length).set(values);
    return at;
  }

  putI32(values: ArrayLike<number>): Pointer {
    const at = this.allocate(4 * values.length);
    this.i32(at, values.length).set(values);
    return at;
  }
}
