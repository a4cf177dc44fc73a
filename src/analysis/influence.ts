// Influence surfaces. A response is g·u + h·f, and u = K⁻¹f, so its surface is K⁻¹g + h: one solve.
import type { Grid } from "../mesh/grid.js";
import { UZ, type SparseRow } from "../mesh/structure.js";
import type { Patch, Point } from "../model/loads.js";
import { supportX } from "../model/geometry.js";
import type { Analysis } from "./analysis.js";
import { type DeckSurface, patchLoad } from "./deck-surface.js";
import { GridIntegral, hasOneSlope } from "./grid-integral.js";
import { localAtPoint, localUnderPatch } from "./loads.js";
import { dot, RowBuilder, type LocalTerm, type Response } from "./response.js";
import type { DeckOutline, InfluenceSurface, Lattice } from "./surface.js";

/** Responses solved together: enough to keep the micro-kernel busy, and few enough to keep memory level. */
const BLOCK = 32;

export class NodalSurface implements InfluenceSurface {
  readonly outline: DeckOutline;
  readonly focus: Point;
  private readonly local: LocalTerm[];
  private integral?: GridIntegral;

  /** `nodal` is the response to a unit downward force on each node, leaving out the local terms. */
  constructor(
    private readonly deck: DeckSurface,
    readonly nodal: Float64Array,
    response: Response,
    readonly ridges: number[],
    /** The deck's grid, if its cells are all parallelograms. */
    private readonly grid?: Grid,
  ) {
    this.outline = deck.outline;
    this.focus = response.focus;
    this.local = response.local;
  }

  at(x: number, y: number): number {
    const { deck, nodal } = this;
    const cell = deck.locate(x, y);
    if (cell < 0) return 0;
    let sum = 0;
    for (let k = 0; k < 4; k++) sum += deck.N[k] * (nodal[deck.deck.cells[4 * cell + k]] ?? 0);
    for (const term of this.local) sum += localAtPoint(deck, term, x, y);
    return sum;
  }

  under(patch: Patch): number {
    const load = patchLoad(patch);
    if (!this.grid) return dot(this.deck.nodalLoads(load), this.nodal) + this.localUnder(patch);
    this.integral ??= new GridIntegral(this.grid, this.nodal);
    return load.pressure * this.integral.over(load.box) + this.localUnder(patch);
  }

  /** The part of `under` that the patch's nodal loads do not give. */
  localUnder(patch: Patch): number {
    let sum = 0;
    for (const term of this.local) sum += localUnderPatch(this.deck, term, patch);
    return sum;
  }

  sample(lattice: Lattice, into: Float64Array = new Float64Array(lattice.nx * lattice.ny)): Float64Array {
    const { nodal } = this;
    const { nodes, N } = this.deck.interpolation(lattice);
    const { x0, dx, nx, y0, dy, ny } = lattice;
    for (let k = 0; k < 4 * nx * ny; k += 4) {
      into[k >> 2] =
        N[k] * nodal[nodes[k]] +
        N[k + 1] * nodal[nodes[k + 1]] +
        N[k + 2] * nodal[nodes[k + 2]] +
        N[k + 3] * nodal[nodes[k + 3]];
    }
    for (const term of this.local) {
      const { box } = term;
      for (let j = Math.max(0, Math.floor((box.y0 - y0) / dy)); j < ny && y0 + (j - 1) * dy < box.y1; j++) {
        for (let i = Math.max(0, Math.floor((box.x0 - x0) / dx)); i < nx && x0 + (i - 1) * dx < box.x1; i++) {
          into[j * nx + i] += localAtPoint(this.deck, term, x0 + i * dx, y0 + j * dy);
        }
      }
    }
    return into;
  }
}

function displacementRow({ system }: Analysis, { row, reactions }: Response): SparseRow {
  if (reactions.length === 0) return row;
  const sum = new RowBuilder();
  sum.addRow(row, 1);
  for (const [support, factor] of reactions) sum.addRow(system.reactionRows(support).displacement, factor);
  return sum.row;
}

export function* influenceSurfaces(analysis: Analysis, responses: Response[]): Generator<NodalSurface> {
  const { system, mesh, surface } = analysis;
  const rises = new Int32Array(mesh.plan.length / 2).map((_, node) => 6 * node + UZ);
  const supportLines = mesh.grid?.deck.supportLines ?? [];
  const grid = mesh.grid && hasOneSlope(mesh.grid) ? mesh.grid : undefined;
  for (let first = 0; first < responses.length; first += BLOCK) {
    const block = responses.slice(first, first + BLOCK);
    const solutions = system.solveRows(
      block.map((response) => displacementRow(analysis, response)),
      rises,
    );
    for (const [k, response] of block.entries()) {
      const nodal = solutions[k];
      for (const [support, factor] of response.reactions) {
        const { dofs, weights } = system.reactionRows(support).load;
        for (let i = 0; i < dofs.length; i++)
          if (dofs[i] % 6 === UZ) nodal[Math.floor(dofs[i] / 6)] += factor * weights[i];
      }
      for (let node = 0; node < nodal.length; node++) nodal[node] = -nodal[node];
      const [x, y] = response.focus;
      const ridges = [
        x,
        ...response.local.map((term) => term.cut),
        ...supportLines.map((line) => supportX(line, y)),
      ];
      yield new NodalSurface(surface, nodal, response, [...new Set(ridges)], grid);
    }
  }
}
