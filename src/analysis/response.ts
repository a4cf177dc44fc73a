// One idea for every result: response = g·u + h·f + the part of the deck's load that stands at the response itself.
import type { SparseRow } from "../mesh/structure.js";
import type { LoadCase, Point } from "../model/loads.js";
import type { Analysis } from "./analysis.js";
import type { Box } from "../mesh/box.js";

/** Places closer than this, in inches, are one: it absorbs the rounding of unit conversions. */
export const SAME_PLACE = 1e-7;

/** What a unit downward force on the cells at a section adds, beyond its nodal loads. */
export interface LocalTerm {
  /** The cells where it is not zero, and a box around them. */
  cells: number[];
  box: Box;
  /** The term jumps or kinks across this x. */
  cut: number;
  /** `N` holds the cell's shape functions at the point, and `before` tells which side of the cut it is on. */
  value(cell: number, N: Float64Array, x: number, y: number, before: boolean): number;
  /** Whether a point force exactly on the cut counts as before it. */
  includesCut: boolean;
}

export interface Response {
  /** g, on the displacements. */
  row: SparseRow;
  /** Support reactions that it includes, as [support, factor]. They bring the term h, on the nodal loads. */
  reactions: [number, number][];
  local: LocalTerm[];
  /** What loads on a general model's own beam add: its fixed-end forces. */
  direct?(load: LoadCase): number;
  /** Where it is read. */
  focus: Point;
  /** The same response in another stage of the same bridge. */
  on(analysis: Analysis): Response;
}

/** Sums the weights of each degree of freedom. */
export class RowBuilder {
  private readonly terms = new Map<number, number>();

  readonly add = (dof: number, weight: number): void => {
    if (weight !== 0) this.terms.set(dof, (this.terms.get(dof) ?? 0) + weight);
  };

  addRow({ dofs, weights }: SparseRow, factor: number): void {
    for (let k = 0; k < dofs.length; k++) this.add(dofs[k], factor * weights[k]);
  }

  get row(): SparseRow {
    return { dofs: Int32Array.from(this.terms.keys()), weights: Float64Array.from(this.terms.values()) };
  }
}

export function dot({ dofs, weights }: SparseRow, values: Float64Array): number {
  let sum = 0;
  for (let k = 0; k < dofs.length; k++) sum += weights[k] * values[dofs[k]];
  return sum;
}

/** A response that is g·u alone. `rowOn` gives g for any stage of the bridge. */
export function rowResponse(
  analysis: Analysis,
  focus: Point,
  rowOn: (analysis: Analysis) => SparseRow,
): Response {
  return {
    row: rowOn(analysis),
    reactions: [],
    local: [],
    focus,
    on: (other) => rowResponse(other, focus, rowOn),
  };
}

/** Σ factor × response, focused where the first one is. */
export function combine(terms: [factor: number, response: Response][]): Response {
  const sum = new RowBuilder();
  for (const [factor, { row }] of terms) sum.addRow(row, factor);
  return {
    row: sum.row,
    reactions: terms.flatMap(([factor, { reactions }]) =>
      reactions.map(([support, own]): [number, number] => [support, factor * own]),
    ),
    local: terms.flatMap(([factor, { local }]) =>
      local.map((term): LocalTerm => ({
        ...term,
        value: (cell, N, x, y, before) => factor * term.value(cell, N, x, y, before),
      })),
    ),
    direct: (load) =>
      terms.reduce((total, [factor, { direct }]) => total + factor * (direct?.(load) ?? 0), 0),
    focus: terms[0][1].focus,
    on: (analysis) => combine(terms.map(([factor, response]) => [factor, response.on(analysis)])),
  };
}
