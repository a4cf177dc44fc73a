import type { BlockMatrix } from "./block-matrix.js";
import { type Kernel, MEMORY_LIMIT, OutOfMemory, type Pointer } from "./kernel.js";
import type { Pool } from "./pool.js";
import { analyzePattern, type FactorPattern } from "./symbolic.js";

/** Below this, factoring ends before a worker could start. */
const FLOPS_WORTH_THREADS = 1e9;
const MAX_WIDTH = 64;

interface FactorRoutines {
  placeValues(handle: Pointer, values: Pointer): void;
  planStacks(handle: Pointer, threads: number): number;
  placeStacks(handle: Pointer, stacks: Pointer, lists: Pointer): void;
  factorWorkspace(handle: Pointer): number;
  factorTasks(handle: Pointer, workspace: Pointer): void;
  findWeakestPivot(handle: Pointer, result: Pointer): void;
}

export interface SolveRoutines {
  solveWorkspace(handle: Pointer, width: number): number;
  /** Solves in place. `x` is in permuted order, `width` values to an equation; `width` is a multiple of 4. */
  solveBlock(
    handle: Pointer,
    x: Pointer,
    width: number,
    workspace: Pointer,
    wanted: Pointer,
    loaded: Pointer,
  ): void;
}

/** P·K·Pᵀ = L·Lᵀ, in kernel memory. */
export interface Factor extends FactorPattern {
  seconds: { order: number; factor: number };
  /** The least ratio of a pivot to its diagonal entry of K. Near rounding error, K is singular. */
  weakestPivot: { ratio: number; equation: number };
}

export class NotPositiveDefinite extends Error {
  constructor(readonly equation: number) {
    super(`the matrix is not positive definite at equation ${equation}`);
  }
}

/** Orders and factors a matrix. A pool that shares memory helps with a large one; the bits are the same. */
export async function factorize(kernel: Kernel, matrix: BlockMatrix, pool?: Pool): Promise<Factor> {
  const started = performance.now();
  const pattern = analyzePattern(kernel, matrix);
  const ordered = performance.now();
  await computeValues(kernel, pattern, pool);
  const weakestPivot = findWeakestPivot(kernel, pattern);
  if (!(weakestPivot.ratio > 0)) throw new NotPositiveDefinite(weakestPivot.equation);
  const seconds = { order: (ordered - started) / 1000, factor: (performance.now() - ordered) / 1000 };
  return { ...pattern, seconds, weakestPivot };
}

/** Plans for as many of the threads as memory has room for, or refuses if it has none for one. */
function plan(kernel: Kernel, pattern: FactorPattern, most: number): { threads: number; stackBytes: number } {
  const routines = kernel.routines<FactorRoutines>();
  const fixed = kernel.used + pattern.bytes + 8 * pattern.supernodes;
  for (let threads = most; ; threads--) {
    const stackBytes = routines.planStacks(pattern.handle, threads);
    const total = fixed + stackBytes + threads * (routines.factorWorkspace(pattern.handle) + 1024);
    if (total <= MEMORY_LIMIT) return { threads, stackBytes };
    if (threads === 1) throw new OutOfMemory(total);
  }
}

async function computeValues(kernel: Kernel, pattern: FactorPattern, pool?: Pool): Promise<void> {
  const routines = kernel.routines<FactorRoutines>();
  const { handle } = pattern;
  const helpers = pool && pattern.flops >= FLOPS_WORTH_THREADS ? pool.helpers : 0;
  const { threads, stackBytes } = plan(kernel, pattern, helpers + 1);
  routines.placeValues(handle, kernel.allocate(pattern.bytes));
  const mark = kernel.used;
  routines.placeStacks(handle, kernel.allocate(stackBytes), kernel.allocate(8 * (pattern.supernodes + 1)));
  const [own, ...others] = Array.from({ length: threads }, () =>
    kernel.allocate(routines.factorWorkspace(handle)),
  );
  // Workers that are still starting join in when they can: no task waits for them.
  const helping = others.map((workspace, worker) => pool?.call(worker, "factorTasks", [handle, workspace]));
  routines.factorTasks(handle, own);
  await Promise.all(helping);
  kernel.release(mark);
}

function findWeakestPivot(kernel: Kernel, { handle }: FactorPattern): Factor["weakestPivot"] {
  return kernel.scoped(() => {
    const result = kernel.allocate(16);
    kernel.routines<FactorRoutines>().findWeakestPivot(handle, result);
    const [ratio, equation] = kernel.f64(result, 2);
    return { ratio: Math.min(ratio, 1), equation };
  });
}

/** A block of right-hand sides is padded to whole panels of four. */
export function blockWidth(loads: number): number {
  return 4 * Math.ceil(loads / 4);
}

/** K⁻¹·f for each load vector f, all in the matrix's own order. */
export function solve(kernel: Kernel, factor: Factor, loads: Float64Array[]): Float64Array[] {
  const solutions: Float64Array[] = [];
  for (let first = 0; first < loads.length; first += MAX_WIDTH)
    solutions.push(
      ...kernel.scoped(() => solveTogether(kernel, factor, loads.slice(first, first + MAX_WIDTH))),
    );
  return solutions;
}

function solveTogether(kernel: Kernel, factor: Factor, loads: Float64Array[]): Float64Array[] {
  const routines = kernel.routines<SolveRoutines>();
  const { handle, equations } = factor;
  const width = blockWidth(loads.length);
  const block = kernel.allocate(8 * width * equations);
  const workspace = kernel.allocate(routines.solveWorkspace(handle, width));
  const x = kernel.f64(block, width * equations);
  const position = kernel.i32(factor.position, equations / 3);
  const row = (equation: number): number => width * (3 * position[Math.floor(equation / 3)] + (equation % 3));
  loads.forEach((load, column) => load.forEach((value, equation) => (x[row(equation) + column] = value)));
  routines.solveBlock(handle, block, width, workspace, 0, 0);
  return loads.map((load, column) => load.map((_, equation) => x[row(equation) + column]));
}
