// Blocks of loads that any thread may solve, while the caller waits for none that has not begun. The counts run on
// from one job to the next, so a helper that comes late finds nothing to take, or a share of a later job.
import { getInt } from "../arrays";
import { awaitCount, fetchAdd, takeBelow } from "../counters";
import { solveLoads } from "./solve-loads";

/** 32 zeroed bytes that last as long as the system. */
class SolveQueue {
  taken: i32;
  offered: i32;
  done: i32;
  /** The present job: the number of its first block, and three i32 for each: x, its width and its workspace. */
  first: i32;
  blocks: usize;
  system: usize;
  wanted: usize;
}

export function offerSolves(
  queue: SolveQueue,
  system: usize,
  blocks: usize,
  count: i32,
  wanted: usize,
): void {
  queue.first = queue.offered;
  queue.blocks = blocks;
  queue.system = system;
  queue.wanted = wanted;
  fetchAdd(changetype<usize>(queue) + offsetof<SolveQueue>("offered"), count);
}

/** Solves blocks until none is left to take. */
export function takeSolves(queue: SolveQueue): void {
  const at = changetype<usize>(queue);
  for (;;) {
    const ticket = takeBelow(at + offsetof<SolveQueue>("taken"), at + offsetof<SolveQueue>("offered"));
    if (ticket < 0) return;
    const block = queue.blocks + 12 * (ticket - queue.first);
    solveLoads(queue.system, getInt(block, 0), getInt(block, 1), getInt(block, 2), queue.wanted, 0);
    fetchAdd(at + offsetof<SolveQueue>("done"), 1);
  }
}

/** Returns when every block that was offered is solved. */
export function finishSolves(queue: SolveQueue): void {
  takeSolves(queue);
  awaitCount(changetype<usize>(queue) + offsetof<SolveQueue>("done"), queue.offered);
}
