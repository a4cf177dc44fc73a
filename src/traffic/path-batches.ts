// Groups a crossing's positions into blocks of right-hand sides, so that they need as few solves as possible.
import type { Terms } from "./path-loads.js";

/** Columns to solve, each a sum of axle loads, and positions, each a sum of columns. */
export interface Batch {
  columns: Terms[];
  positions: { index: number; terms: Terms }[];
}

const WIDTHS = [16, 32];

/** Positions in an order that keeps those which share axle loads together. */
function sharingOrder(positions: Terms[], xs: number[]): number[] {
  const parent: number[] = [];
  const root = (axle: number): number => {
    while (parent[axle] !== undefined && parent[axle] !== axle)
      axle = parent[axle] = parent[parent[axle]] ?? parent[axle];
    return axle;
  };
  for (const terms of positions) for (const [axle] of terms) parent[root(axle)] = root(terms[0][0]);
  const onDeck = [...positions.keys()].filter((index) => positions[index].length > 0);
  const group = positions.map((terms) => (terms.length > 0 ? root(terms[0][0]) : -1));
  return onDeck.sort((a, b) => group[a] - group[b] || xs[a] - xs[b]);
}

/** One column for each distinct axle load. */
function sharedBatches(positions: Terms[], order: number[], width: number): Batch[] {
  const batches: Batch[] = [];
  let columnOf = new Map<number, number>();
  for (const index of order) {
    const fresh = positions[index].filter(([axle]) => !columnOf.has(axle)).length;
    if (batches.length === 0 || columnOf.size + fresh > width) {
      batches.push({ columns: [], positions: [] });
      columnOf = new Map();
    }
    const batch = batches.at(-1)!;
    for (const [axle] of positions[index])
      if (!columnOf.has(axle)) columnOf.set(axle, batch.columns.push([[axle, 1]]) - 1);
    batch.positions.push({
      index,
      terms: positions[index].map(([axle, weight]) => [columnOf.get(axle)!, weight]),
    });
  }
  return batches;
}

/**
 * Axles are numbered along the path. Side by side in a block, neighbors share the branches of the tree that the
 * forward pass must visit for every four columns.
 */
function neighborsTogether({ columns, positions }: Batch): Batch {
  const order = [...columns.keys()].sort((a, b) => columns[a][0][0] - columns[b][0][0]);
  return {
    columns: order.map((column) => columns[column]),
    positions: positions.map(({ index, terms }) => ({
      index,
      terms: terms.map((term) => [order.indexOf(term[0]), term[1]]),
    })),
  };
}

/** One column for each position. */
function directBatches(positions: Terms[], order: number[], width: number): Batch[] {
  return Array.from({ length: Math.ceil(order.length / width) }, (_, k) => {
    const indices = order.slice(k * width, (k + 1) * width);
    return {
      columns: indices.map((index) => positions[index]),
      positions: indices.map((index, column) => ({ index, terms: [[column, 1]] as Terms })),
    };
  });
}

function columnCount(batches: Batch[]): number {
  return batches.reduce((sum, batch) => sum + batch.columns.length, 0);
}

/**
 * The batches for each of `lanes` threads. `xs` is where each position's middle is. The way of summing is chosen
 * before the work is split, so the results do not depend on the number of threads.
 */
export function planBatches(positions: Terms[], xs: number[], lanes: number): Batch[][] {
  const order = sharingOrder(positions, xs);
  const most = positions.reduce((count, terms) => Math.max(count, terms.length), 0);
  const plans = [
    (part: number[]): Batch[] => directBatches(positions, part, WIDTHS[0]),
    ...WIDTHS.filter((width) => width >= most).map(
      (width) => (part: number[]) => sharedBatches(positions, part, width),
    ),
  ];
  const costs = plans.map((plan) => columnCount(plan(order)));
  // A wider block costs memory in every thread, so it has to save solves to be chosen.
  const plan = plans[costs.findIndex((cost) => cost <= 1.25 * Math.min(...costs))];
  const share = Math.ceil(order.length / lanes);
  return Array.from({ length: lanes }, (_, lane) =>
    plan(order.slice(lane * share, (lane + 1) * share)).map(neighborsTogether),
  ).filter((part) => part.length > 0);
}
