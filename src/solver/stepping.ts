// Runs the batches of a moving load on every thread, and merges their envelopes (kernel/recovery/stepping.ts).
import { UZ, type SparseRow } from "../mesh/structure.js";
import type { DeckField } from "../model/model.js";
import { blockWidth } from "./cholesky.js";
import type { Kernel, Pointer } from "./kernel.js";
import { fieldsOf, type Recovery } from "./recovery.js";
import type { StiffnessSystem } from "./system.js";

export interface LoadBatch {
  /** Each gives its downward forces by node. It is asked for late, so that workers step while later ones are formed. */
  columns: (() => SparseRow)[];
  positions: { index: number; terms: [column: number, weight: number][] }[];
}

/** A field's extreme at every site, and the index of the position that gives it; −1 where the empty deck does. */
export interface FieldExtreme {
  values: Float64Array;
  positions: Int32Array;
}

export type FieldEnvelope = Record<DeckField, Record<"max" | "min", FieldExtreme>>;

interface Routines {
  stepBatch(lane: Pointer, batch: Pointer): number;
  mergeEnvelope(into: Pointer, from: Pointer, sites: number): void;
  readExtreme(envelope: Pointer, slot: number, sites: number, values: Pointer, positions: Pointer): void;
}

const FIELD_BYTES = 48;
const SITE_BYTES = 2 * FIELD_BYTES;

/** This thread stops so often, in milliseconds, to let the workers' messages and the user's signals in. */
const REST_INTERVAL = 200;

const widthOf = (batch: LoadBatch): number => blockWidth(batch.columns.length);

/** The positions and their terms, as the kernel's Batch holds them. */
function putPositions(kernel: Kernel, positions: LoadBatch["positions"]): Pointer[] {
  const count = positions.reduce((sum, { terms }) => sum + terms.length, 0);
  const [heads, terms] = [8 * positions.length, 16 * count].map((bytes) => kernel.allocate(bytes));
  const [head, weights, offsets] = [
    kernel.i32(heads, 2 * positions.length),
    kernel.f64(terms, 2 * count),
    kernel.i32(terms, 4 * count),
  ];
  let end = 0;
  positions.forEach((position, k) => {
    for (const term of position.terms) {
      offsets[4 * end + 2] = FIELD_BYTES * term[0];
      weights[2 * end++] = term[1];
    }
    head[2 * k] = position.index + 1;
    head[2 * k + 1] = end;
  });
  return [heads, terms];
}

function putBatch({ kernel, rowOfDof }: StiffnessSystem, batch: LoadBatch): Pointer {
  const width = widthOf(batch);
  const [indices, values]: number[][] = [[], []];
  batch.columns.forEach((forces, column) => {
    const { dofs: nodes, weights } = forces();
    for (let k = 0; k < nodes.length; k++) {
      indices.push(rowOfDof[6 * nodes[k] + UZ] * width + column);
      values.push(-weights[k]);
    }
  });
  const loads = [indices.length, kernel.putI32(indices), kernel.putF64(values)];
  return kernel.putI32([
    0,
    width,
    ...loads,
    batch.positions.length,
    ...putPositions(kernel, batch.positions),
  ]);
}

function putLane(
  system: StiffnessSystem,
  recovery: Recovery,
  width: number,
  envelope: Pointer,
  wanted: Pointer,
): Pointer {
  const { kernel, rows } = system;
  const sizes = [
    8 * rows * width,
    recovery.momentBytes * width,
    FIELD_BYTES * width,
    recovery.stencils.scratchBytes,
    system.workspaceBytes(width),
  ];
  return kernel.putI32([
    recovery.handle,
    system.handle,
    system.rowOfDofAt,
    ...sizes.map((bytes) => kernel.allocate(bytes)),
    envelope,
    wanted,
  ]);
}

function mergeEnvelopes(
  { kernel }: StiffnessSystem,
  [merged, ...envelopes]: Pointer[],
  sites: number,
): FieldEnvelope {
  const routines = kernel.routines<Routines>();
  const [values, positions] = [8, 4].map((bytes) => kernel.allocate(bytes * sites));
  for (const envelope of envelopes) routines.mergeEnvelope(merged, envelope, sites);
  const extreme = (slot: number): FieldExtreme => {
    routines.readExtreme(merged, slot, sites, values, positions);
    return { values: kernel.f64(values, sites).slice(), positions: kernel.i32(positions, sites).slice() };
  };
  return fieldsOf((_, index) => ({ max: extreme(index), min: extreme(6 + index) }));
}

/**
 * `lanes` shares the batches evenly among threads, this one first. Where memory is shared that is only a forecast:
 * every thread is offered every batch, and the first to come takes it. `onBatch` hears of each batch that ends.
 */
export async function stepEnvelope(
  system: StiffnessSystem,
  recovery: Recovery,
  lanes: LoadBatch[][],
  onBatch: (batch: LoadBatch) => void,
): Promise<FieldEnvelope> {
  const { kernel, pool } = system;
  const { count } = recovery.sites;
  // Narrow batches come last, where they even out the threads.
  const batches = lanes
    .flatMap((lane, owner) => lane.map((batch) => ({ batch, owner, at: 0 })))
    .sort((a, b) => widthOf(b.batch) - widthOf(a.batch));
  const width = batches.length > 0 ? widthOf(batches[0].batch) : 0;
  const mark = kernel.used;
  const replies: Promise<void>[] = [];
  try {
    const envelopes = (lanes.length > 0 ? lanes : [[]]).map(() => kernel.allocate(SITE_BYTES * count));
    const wanted = system.putWanted((at) => recovery.markRowsRead(system.rowOfDofAt, at));
    const memory = envelopes.map((envelope) => putLane(system, recovery, width, envelope, wanted));
    const workers = [...lanes.keys()].slice(1);
    const offer = ({ batch, at }: (typeof batches)[number], lane: number): void => {
      const reply = pool
        .call(lane - 1, "stepBatch", [memory[lane], at])
        .then((took) => void (took && onBatch(batch)));
      // A failure is met below, once this thread's own batches are done.
      reply.catch(() => {});
      replies.push(reply);
    };
    for (const entry of batches) {
      entry.at = putBatch(system, entry.batch);
      if (pool.shared) for (const lane of workers) offer(entry, lane);
    }
    if (!pool.shared && workers.length > 0) {
      await pool.attach();
      for (const entry of batches) if (entry.owner > 0) offer(entry, entry.owner);
    }
    let rested = performance.now();
    for (const { batch, owner, at } of batches) {
      if ((pool.shared || owner === 0) && kernel.routines<Routines>().stepBatch(memory[0], at))
        onBatch(batch);
      if (performance.now() - rested < REST_INTERVAL) continue;
      await new Promise((resolve) => setTimeout(resolve));
      rested = performance.now();
    }
    await Promise.all(replies);
    await Promise.all(workers.map((lane) => pool.read(lane - 1, envelopes[lane], SITE_BYTES * count)));
    return mergeEnvelopes(system, envelopes, count);
  } finally {
    kernel.release(mark);
  }
}
