// What a cut through one girder's share of the bridge meets. It is the same for the moment and for the shear there.
import type { Analysis } from "./analysis.js";
import type { Box } from "../mesh/box.js";
import { shareOf } from "./girder-sections.js";
import { SAME_PLACE } from "./response.js";
import { StrainedParts } from "./virtual-work.js";

export class GirderCut {
  readonly strained: StrainedParts;
  /** For each cell at the cut: H at each corner, then the girder's share of the cell. */
  readonly cells = new Map<number, number[]>();
  /** Around those cells. */
  readonly box: Box;
  /** A bearing is wholly before the cut or wholly past it. These are its supports, with what their node's H lacks of that. */
  readonly supports: [support: number, lacking: number][] = [];

  /** With `past`, a bearing exactly at `x` counts as before the cut. */
  constructor(
    private readonly analysis: Analysis,
    readonly girder: number,
    readonly x: number,
    readonly past: boolean,
  ) {
    const { system, sections } = analysis;
    this.strained = new StrainedParts(system, sections.partsAt(girder, x), (node) =>
      sections.before(node, x),
    );
    this.box = { x0: x, x1: x, y0: Infinity, y1: -Infinity };
    this.findCells();
    this.findSupports();
  }

  private findCells(): void {
    const { x, box } = this;
    const { mesh, surface, sections } = this.analysis;
    const { cells } = mesh.deck;
    const { bounds, longest } = surface;
    const { tributary } = mesh.girders[this.girder];
    surface
      .cellsIn({ x0: x - longest, x1: x + longest, y0: tributary[0], y1: tributary[1] })
      .forEach((cell) => {
        const at = 4 * cell;
        const share = shareOf(tributary, bounds[at + 2], bounds[at + 3], Infinity);
        if (share === 0) return;
        const term = [0, 0, 0, 0, share];
        for (let k = 0; k < 4; k++) term[k] = sections.before(cells[at + k], x);
        const touches = bounds[at] <= x + SAME_PLACE && bounds[at + 1] >= x - SAME_PLACE;
        if (!touches && term[0] === term[1] && term[0] === term[2] && term[0] === term[3]) return;
        this.cells.set(cell, term);
        box.x0 = Math.min(box.x0, bounds[at]);
        box.x1 = Math.max(box.x1, bounds[at + 1]);
        box.y0 = Math.min(box.y0, bounds[at + 2]);
        box.y1 = Math.max(box.y1, bounds[at + 3]);
      });
  }

  private findSupports(): void {
    const { x } = this;
    const { mesh, sections } = this.analysis;
    for (const { girder, at, holds } of mesh.bearings) {
      if (girder !== this.girder) continue;
      const before = Math.abs(at[0] - x) < SAME_PLACE ? this.past : at[0] < x;
      for (const support of Object.values(holds).flat()) {
        const node = Math.floor(mesh.structure.supports[support].row.dofs[0] / 6);
        const lacking = Number(before) - sections.before(node, x);
        if (lacking !== 0) this.supports.push([support, lacking]);
      }
    }
  }
}

const latest = new WeakMap<Analysis, GirderCut>();

/** A section's shear is asked for straight after its moment, so only the last cut is kept. */
export function girderCut(analysis: Analysis, girder: number, x: number, past: boolean): GirderCut {
  const last = latest.get(analysis);
  if (last?.girder !== girder || last.x !== x || last.past !== past)
    latest.set(analysis, new GirderCut(analysis, girder, x, past));
  return latest.get(analysis)!;
}
