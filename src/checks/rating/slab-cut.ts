// The mean moments and shear over part of a slab's width, on a section that follows the skew.
//
// As for a girder, the force across the cut is the virtual work of the elements that a rigid motion of the deck before
// the cut would strain. That holds statics on any mesh, and keeps the peak that a wheel makes on the section itself.
import type { Analysis } from "../../analysis/analysis.js";
import { shareOf } from "../../analysis/girder-sections.js";
import { combine, type LocalTerm, type Response } from "../../analysis/response.js";
import { cutTerm, StrainedParts } from "../../analysis/virtual-work.js";
import { globalPoint } from "../../mesh/builder.js";
import { stationOf } from "../../mesh/stations.js";
import type { Bridge } from "../../model/bridge.js";
import { arcFactor, stationX } from "../../model/geometry.js";
import type { Point } from "../../model/loads.js";
import { HAIR, sideName, type Station } from "./stations.js";

type Range = [number, number];

interface CutCell {
  cell: number;
  nodes: number[];
  across: Range;
}

export class SlabCut {
  private readonly cells: CutCell[] = [];
  private readonly fields = new Map<string, Response>();

  constructor(
    private readonly analysis: Analysis<Bridge>,
    private readonly station: Station,
  ) {
    const { surface, mesh, model } = analysis;
    const y1 = model.deck.width / 2;
    const [x0, x1] = [this.xAt(-y1), this.xAt(y1)].sort((a, b) => a - b);
    surface.cellsIn({ x0: x0 - 1, x1: x1 + 1, y0: -y1, y1 }).forEach((cell) => {
      const nodes = [...mesh.deck.cells.subarray(4 * cell, 4 * cell + 4)];
      if (new Set(nodes.map(this.isBefore)).size > 1)
        this.cells.push({
          cell,
          nodes,
          across: [surface.bounds[4 * cell + 2], surface.bounds[4 * cell + 3]],
        });
    });
  }

  readonly xAt = (y: number): number => stationX(this.analysis.model.deck, this.station.at, y);

  private readonly isBefore = (node: number): number => {
    const { model, mesh } = this.analysis;
    const { at, side } = this.station;
    return Number(stationOf(model.deck, mesh.plan[2 * node], mesh.plan[2 * node + 1]) < at + side * HAIR);
  };

  private within(across: Range): (CutCell & { share: number })[] {
    return this.cells
      .map((cut) => ({ ...cut, share: shareOf(across, ...cut.across, Infinity) }))
      .filter(({ share }) => share > 1e-9);
  }

  /** The work of a rigid motion that lifts each point by `rise` and turns it by `turn`, given in global axes. */
  private work(across: Range, rise: (x: number, y: number) => number, turn: Point): Response {
    const { analysis, isBefore, xAt } = this;
    const { plan, deck, structure } = analysis.mesh;
    const cells = this.within(across);
    const moved = (node: number): number[] => {
      const [c, s] = [Math.cos(structure.headings[node]), Math.sin(structure.headings[node])];
      return [
        0,
        0,
        rise(plan[2 * node], plan[2 * node + 1]),
        c * turn[0] + s * turn[1],
        c * turn[1] - s * turn[0],
        0,
      ];
    };
    const parts = cells.map(({ cell, nodes, share }) => ({
      nodes,
      shell: deck.shellOf[cell],
      beam: -1,
      share,
    }));
    const shares = new Map(cells.map(({ cell, nodes, share }) => [cell, [...nodes.map(isBefore), share]]));
    const xs = cells.flatMap(({ nodes }) => nodes.map((node) => plan[2 * node]));
    const ys = cells.flatMap((cut) => cut.across);
    const middle = (across[0] + across[1]) / 2;
    const square = Math.abs(xAt(across[0]) - xAt(across[1])) < HAIR;
    const local: LocalTerm = {
      ...cutTerm(analysis.mesh, shares, rise, square ? undefined : (x, y) => x < xAt(y)),
      box: { x0: Math.min(...xs), x1: Math.max(...xs), y0: Math.min(...ys), y1: Math.max(...ys) },
      cut: xAt(middle),
      includesCut: this.station.side > 0,
    };
    const row = new StrainedParts(analysis.system, parts, isBefore).workRow(moved);
    const response: Response = {
      row,
      reactions: [],
      local: [local],
      focus: [xAt(middle), middle],
      on: () => response,
    };
    return response;
  }

  /** The mean of a recovered moment, read at the middle of each cell. */
  recovered(field: "my" | "mxy", across: Range): Response {
    const terms = this.within(across).map(({ cell, across: [low, high], share }): [number, Response] => {
      const [key, y] = [`${field} ${cell}`, (low + high) / 2];
      if (!this.fields.has(key))
        this.fields.set(key, this.analysis.deckResponse(field, [this.xAt(y), y], sideName(this.station)));
      return [(share * (high - low)) / (across[1] - across[0]), this.fields.get(key)!];
    });
    return combine(terms);
  }

  /** Per unit of y. */
  shear(across: Range): Response {
    return combine([[1 / (across[1] - across[0]), this.work(across, () => 1, [0, 0])]]);
  }

  /** A turn about the cut gives its normal moment, mx·c² + my·s² − 2·mxy·c·s at a skew whose cosine and sine are c and s. */
  mx(across: Range): Response {
    const { model, mesh } = this.analysis;
    const place = (x: number, y: number): number[] => globalPoint(mesh.deck.curvature, x, y);
    const [a, b] = across.map((y) => place(this.xAt(y), y));
    const length = Math.hypot(b[0] - a[0], b[1] - a[1]);
    const axis: Point = [(b[0] - a[0]) / length, (b[1] - a[1]) / length];
    const rise = (x: number, y: number): number => {
      const p = place(x, y);
      return axis[0] * (p[1] - a[1]) - axis[1] * (p[0] - a[0]);
    };
    const run =
      (this.xAt(across[1]) - this.xAt(across[0])) * arcFactor(model.deck, (across[0] + across[1]) / 2);
    const tan = run / (across[1] - across[0]);
    const normal: [number, Response] = [(1 + tan ** 2) / length, this.work(across, rise, axis)];
    if (Math.abs(tan) < 1e-9) return combine([normal]);
    return combine([
      normal,
      [2 * tan, this.recovered("mxy", across)],
      [-(tan ** 2), this.recovered("my", across)],
    ]);
  }
}
