// Deflection, plate moments and shears at any point of the deck, as rows on the displacements.
import { InputError } from "../errors.js";
import { UZ, type SparseRow } from "../mesh/structure.js";
import type { Point } from "../model/loads.js";
import type { DeckField, Side } from "../model/model.js";
import { showQuantity } from "../units/system.js";
import type { Analysis } from "./analysis.js";
import { dot, RowBuilder } from "./response.js";
import type { State } from "./state.js";

const [MX, MY, MXY] = [0, 1, 2];

/** One cell from each region that touches a point; with `side`, only from the regions on that side. */
export function cellsAround({ surface, mesh, model }: Analysis, [x, y]: Point, side?: Side): number[] {
  const { regionOf } = mesh.deck;
  const touching = surface.cellsAt(x, y);
  if (touching.length === 0) {
    const [along, across] = [x, y].map((at) => showQuantity(at, "length", model.units));
    throw new InputError(`the point x = ${along}, y = ${across} is off the deck; move it onto the deck`);
  }
  const step = (side?.[0] === "-" ? -1e-3 : 1e-3) * surface.outline.finest;
  const beside = side ? surface.cellsAt(side[1] === "x" ? x + step : x, side[1] === "y" ? y + step : y) : [];
  const facing = touching.filter((cell) => beside.includes(cell));
  const chosen = facing.length > 0 ? facing : touching;
  return chosen.filter((cell, k) => chosen.findIndex((other) => regionOf[other] === regionOf[cell]) === k);
}

/** Calls `add` with each corner of the cells around a point, and its weight there. */
function eachCorner(
  analysis: Analysis,
  at: Point,
  side: Side | undefined,
  add: (corner: number, weight: number) => void,
): void {
  const around = cellsAround(analysis, at, side);
  for (const cell of around)
    analysis.surface
      .shapeAt(cell, ...at)
      .forEach((weight, k) => Math.abs(weight) > 1e-12 && add(4 * cell + k, weight / around.length));
}

/** A field at a point as weights on the sites' moments, keyed by 3·site + component. */
function siteMomentWeights(
  analysis: Analysis,
  field: Exclude<DeckField, "deflection">,
  at: Point,
  side?: Side,
): SparseRow {
  const { recovery, mesh } = analysis;
  const weights = new RowBuilder();
  eachCorner(analysis, at, side, (corner, N) => {
    const site = recovery.sites.ofCorner[corner];
    const add = (of: number, component: number, weight: number): void =>
      weights.add(3 * of + component, N * weight);
    if (field === "vx" || field === "vy") {
      const [alongX, alongY] = field === "vx" ? [MX, MXY] : [MXY, MY];
      const curvature = recovery.curvatureAt(site);
      recovery.slopeTerms(site, (other, byX, byY) => {
        add(other, alongX, byX);
        add(other, alongY, byY);
      });
      (field === "vx" ? [0, 0, -2] : [1, -1, 0]).forEach((factor, component) =>
        add(site, component, factor * curvature),
      );
      return;
    }
    // m(p) = Σ N·(m + ½·∇m·(p − site)) passes through the sites and is exact for a quadratic, so peaks are not cut off.
    const component = { mx: MX, my: MY, mxy: MXY }[field];
    const node = mesh.deck.cells[corner];
    const [dx, dy] = [
      (at[0] - mesh.plan[2 * node]) * (1 - mesh.deck.curvature * mesh.plan[2 * node + 1]),
      at[1] - mesh.plan[2 * node + 1],
    ];
    add(site, component, 1);
    recovery.slopeTerms(site, (other, byX, byY) => add(other, component, (byX * dx + byY * dy) / 2));
  });
  return weights.row;
}

/** On a line where results jump, the mean of the two sides' own values unless `side` picks one. */
export function deckRow(analysis: Analysis, field: DeckField, at: Point, side?: Side): SparseRow {
  const sum = new RowBuilder();
  if (field === "deflection") {
    // The shape functions that spread loads also read deflections, which keeps Maxwell's reciprocity exact.
    eachCorner(analysis, at, side, (corner, N) => sum.add(6 * analysis.mesh.deck.cells[corner] + UZ, -N));
    return sum.row;
  }
  const { dofs: keys, weights } = siteMomentWeights(analysis, field, at, side);
  for (let k = 0; k < keys.length; k++) {
    analysis.recovery.stencils.eachTerm(Math.floor(keys[k] / 3), keys[k] % 3, (dof, weight) =>
      sum.add(dof, weight * weights[k]),
    );
  }
  return sum.row;
}

/** Reads a field at a point from any state, as `deckRow` would but at a fraction of the cost. */
export function fieldReader(analysis: Analysis, field: DeckField, at: Point): (state: State) => number {
  if (field === "deflection") {
    const row = deckRow(analysis, field, at);
    return (state) => dot(row, state.displacements);
  }
  const { dofs: keys, weights } = siteMomentWeights(analysis, field, at);
  return ({ fields }) => {
    const moments = [fields.mx, fields.my, fields.mxy];
    let sum = 0;
    for (let k = 0; k < keys.length; k++) sum += weights[k] * moments[keys[k] % 3][Math.floor(keys[k] / 3)];
    return sum;
  };
}
