import type { Kernel, Pointer } from "../kernel.js";

interface Routines {
  groupRecords(lists: Pointer, count: number, records: Pointer, length: number, by: number): void;
}

/** Compressed lists of pairs in kernel memory: those of list i stand at 2k and 2k + 1, for k from start[i] up to start[i + 1]. */
export class PairLists {
  /** The kernel's Lists. */
  readonly handle: Pointer;
  private readonly startAt: Pointer;
  private readonly entriesAt: Pointer;

  /** Makes room for `count` lists that hold `length` pairs in all. */
  constructor(
    private readonly kernel: Kernel,
    private readonly count: number,
    private readonly length: number,
  ) {
    this.startAt = kernel.allocate(4 * (count + 2));
    this.entriesAt = kernel.allocate(8 * length);
    this.handle = kernel.putI32([this.startAt, this.entriesAt]);
  }

  /** Fills the lists from records of three i32. The one at `by` names the list, and the other two are the pair. */
  group(records: Pointer, by: 0 | 1): void {
    this.kernel.routines<Routines>().groupRecords(this.handle, this.count, records, this.length, by);
  }

  /** Views, which the next allocation may detach. */
  get views(): { start: Int32Array; entries: Int32Array } {
    const { kernel } = this;
    return {
      start: kernel.i32(this.startAt, this.count + 1),
      entries: kernel.i32(this.entriesAt, 2 * this.length),
    };
  }
}

/** Runs a long kernel loop in short calls, since the engine swaps in optimized code only between calls. */
export function inChunks(count: number, work: (first: number, end: number) => void): void {
  for (let first = 0; first < count; first += 256) work(first, Math.min(first + 256, count));
}
