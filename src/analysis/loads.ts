// A load case as forces on the nodes.
import { InputError } from "../errors.js";
import { unitWeight } from "../mesh/members.js";
import type { BearingMesh, Mesh } from "../mesh/mesh.js";
import { UZ } from "../mesh/structure.js";
import type { Slab } from "../model/bridge.js";
import type { LoadCase, Patch, Settlement } from "../model/loads.js";
import type { AreaLoad, Visit } from "../solver/deck-geometry.js";
import { beamLoad } from "../solver/system/beams.js";
import { EVERYWHERE, overlap } from "../mesh/box.js";
import { type DeckSurface, patchLoad } from "./deck-surface.js";
import { SAME_PLACE, type LocalTerm } from "./response.js";

function slabWeight({ material, thickness }: Slab): number {
  if (material && thickness) return unitWeight(material) * thickness;
  const cure = "give it a material and a thickness, or apply its weight as a pressure";
  throw new InputError(`self-weight needs the slab's weight; ${cure}`, ["deck", "slab"]);
}

/** A cell's true area over its area in plan, from the cross product of its diagonals. */
function slopeFactor({ deck, structure }: Mesh, cell: number): number {
  const [a, b, c, d] = deck.cells.subarray(4 * cell, 4 * cell + 4);
  const at = structure.coordinates;
  if (at[3 * a + 2] === at[3 * c + 2] && at[3 * b + 2] === at[3 * (d < 0 ? a : d) + 2]) return 1;
  const [p, q] = [
    [a, c],
    [b, d < 0 ? a : d],
  ].map(([from, to]) => [0, 1, 2].map((k) => at[3 * to + k] - at[3 * from + k]));
  const normal = [p[1] * q[2] - p[2] * q[1], p[2] * q[0] - p[0] * q[2], p[0] * q[1] - p[1] * q[0]];
  return Math.hypot(...normal) / Math.abs(normal[2]);
}

function areas(mesh: Mesh, load: LoadCase): AreaLoad[] {
  const { curvature, slabs, slabOf } = mesh.deck;
  const spread = load.pressures.map(({ value, across }): AreaLoad => ({
    box: across ? { ...EVERYWHERE, y0: across[0], y1: across[1] } : EVERYWHERE,
    pressure: value,
    curvature,
  }));
  if (load.selfWeight) {
    const weights = slabs.map(slabWeight);
    const ofCell = Float64Array.from(
      slabOf,
      (slab, cell) => weights[slab] * (mesh.grid ? 1 : slopeFactor(mesh, cell)),
    );
    spread.push({ box: EVERYWHERE, pressure: 1, curvature, ofCell });
  }
  return [...spread, ...load.patches.map(patchLoad)];
}

/** A local term's value for a point force: the mean over the cells that share the point. */
export function localAtPoint(surface: DeckSurface, term: LocalTerm, x: number, y: number): number {
  const { x0, x1, y0, y1 } = term.box;
  if (x < x0 - SAME_PLACE || x > x1 + SAME_PLACE || y < y0 - SAME_PLACE || y > y1 + SAME_PLACE) return 0;
  const before = Math.abs(x - term.cut) < SAME_PLACE ? term.includesCut : x < term.cut;
  let [sum, count] = [0, 0];
  for (let cell = surface.locate(x, y); cell >= 0; cell = surface.locate(x, y, cell + 1), count++) {
    sum += term.value(cell, surface.N, x, y, before);
  }
  return count === 0 ? 0 : sum / count;
}

function localUnderArea(surface: DeckSurface, { box, cells, cut, value }: LocalTerm, area: AreaLoad): number {
  const part = overlap(box, area.box);
  if (!part) return 0;
  const { pressure, curvature, ofCell } = area;
  let sum = 0;
  for (const before of [true, false]) {
    const side = before ? { ...part, x1: Math.min(part.x1, cut) } : { ...part, x0: Math.max(part.x0, cut) };
    const add: Visit = (cell, N, x, y, size) =>
      (sum += size * (1 - curvature * y) * (ofCell ? ofCell[cell] : 1) * value(cell, N, x, y, before));
    for (let k = 0; side.x0 < side.x1 && k < cells.length; k++)
      if (surface.reaches(cells[k], side)) surface.integrateCell(cells[k], side, add);
  }
  return pressure * sum;
}

export function localUnderPatch(surface: DeckSurface, term: LocalTerm, patch: Patch): number {
  const { box } = term;
  const near = Math.abs(patch.at[0] - (box.x0 + box.x1) / 2) < (patch.size[0] + box.x1 - box.x0) / 2;
  return near ? localUnderArea(surface, term, patchLoad(patch)) : 0;
}

function settles(bearing: BearingMesh, { support, girder, node }: Settlement): boolean {
  if (node !== undefined) return bearing.node === node;
  return bearing.support === support && (girder === undefined || bearing.girder === girder);
}

export class AppliedLoad {
  /** Six for each node, in its own axes. */
  readonly forces: Float64Array;
  /** How far each support is moved along its row. */
  readonly settlements: Float64Array;
  private readonly areas: AreaLoad[];

  constructor(
    private readonly mesh: Mesh,
    private readonly surface: DeckSurface,
    readonly load: LoadCase,
  ) {
    this.forces = new Float64Array(3 * mesh.plan.length);
    this.settlements = new Float64Array(mesh.structure.supports.length);
    this.areas = areas(mesh, load);
    this.addDeckLoads();
    this.addMemberLoads();
    for (const settlement of load.settlements) {
      const moved = mesh.bearings.filter((bearing) => settles(bearing, settlement));
      for (const support of moved.flatMap((bearing) => bearing.holds.z))
        this.settlements[support] -= settlement.amount;
    }
  }

  private addDeckLoads(): void {
    const { surface, forces, load } = this;
    const { cells } = this.mesh.deck;
    const add: Visit = (cell, N, _x, _y, force) => {
      for (let k = 0; k < 4; k++)
        if (cells[4 * cell + k] >= 0) forces[6 * cells[4 * cell + k] + UZ] -= force * N[k];
    };
    for (const area of this.areas) {
      const { dofs: nodes, weights } = surface.nodalLoads(area);
      for (let k = 0; k < nodes.length; k++) forces[6 * nodes[k] + UZ] -= weights[k];
    }
    for (const { from, to, intensity } of load.lines) {
      surface.integrateLine(from, to, (cell, N, x, y, length) => add(cell, N, x, y, intensity * length));
    }
    for (const { at, force } of load.points) {
      const cell = surface.locate(...at);
      if (cell < 0)
        throw new InputError("a point load is off the deck; move it onto the deck", ["loads", load.name]);
      add(cell, surface.N, ...at, force);
    }
  }

  private addMemberLoads(): void {
    const { mesh, forces, load } = this;
    if (load.selfWeight) mesh.memberWeights().forEach((weight, node) => (forces[6 * node + UZ] -= weight));
    for (const { node, force, moment } of load.nodes)
      [...force, ...moment].forEach((value, k) => (forces[6 * node + k] += value));
    for (const { beam, at, value } of load.beams) {
      const { nodes } = mesh.structure.beams[beam];
      beamLoad(mesh.structure, beam, [0, 0, -value], at).nodal.forEach(
        (force, k) => (forces[6 * nodes[Number(k >= 6)] + (k % 6)] += force),
      );
    }
  }

  /** What this load adds to a response through one of its local terms. */
  local(term: LocalTerm): number {
    const { surface, load } = this;
    let sum = 0;
    for (const area of this.areas) sum += localUnderArea(surface, term, area);
    for (const { at, force } of load.points) sum += force * localAtPoint(surface, term, ...at);
    for (const { from, to, intensity } of load.lines) {
      const points: number[][] = [];
      const keep: Visit = (_cell, _N, x, y, length) =>
        x >= term.box.x0 - SAME_PLACE && x <= term.box.x1 + SAME_PLACE && points.push([x, y, length]);
      surface.integrateLine(from, to, keep, term.cut);
      for (const [x, y, length] of points) sum += intensity * length * localAtPoint(surface, term, x, y);
    }
    return sum;
  }
}
