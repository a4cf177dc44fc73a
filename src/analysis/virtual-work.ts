// The force across a cut, as the work of a rigid motion given to all that lies before it: see girder-response.ts.
import type { Mesh } from "../mesh/mesh.js";
import type { SparseRow } from "../mesh/structure.js";
import type { StiffnessSystem } from "../solver/system.js";
import type { Part } from "./girder-sections.js";
import type { LocalTerm } from "./response.js";

/** The elements that a cut strains. One serves every motion, so a section's moment and shear share it. */
export class StrainedParts {
  private readonly nodes: number[] = [];
  /** H: the share of the motion that each node takes. */
  private readonly shares: number[] = [];
  /** As `StiffnessSystem.partialForces` takes them. */
  private readonly parts: number[] = [];
  private readonly dofs: Int32Array;

  constructor(
    private readonly system: StiffnessSystem,
    parts: Part[],
    shareBefore: (node: number) => number,
  ) {
    const slotOf = new Map<number, number>();
    const slot = (node: number): number => {
      if (!slotOf.has(node)) {
        slotOf.set(node, this.nodes.push(node) - 1);
        this.shares.push(shareBefore(node));
      }
      return slotOf.get(node)!;
    };
    for (const { nodes, shell, beam, share } of parts) {
      const slots = nodes.map(slot);
      // An element whose nodes all take the same share moves rigidly.
      if (slots.every((own) => this.shares[own] === this.shares[slots[0]])) continue;
      const element = shell >= 0 ? shell : system.shellKind.length + beam;
      this.parts.push(element, share, slots[0], slots[1], slots[2] ?? -1, slots[3] ?? -1);
    }
    this.dofs = new Int32Array(6 * this.nodes.length);
    for (let k = 0; k < this.dofs.length; k++) this.dofs[k] = 6 * this.nodes[(k / 6) | 0] + (k % 6);
  }

  /** Σ share·K·v, where v is H times the six displacements that `moved` gives a node. */
  workRow(moved: (node: number) => number[]): SparseRow {
    const { nodes, shares, dofs } = this;
    const motions = new Float64Array(dofs.length);
    for (let k = 0; k < nodes.length; k++) if (shares[k] !== 0) motions.set(moved(nodes[k]), 6 * k);
    return { dofs, weights: this.system.partialForces(this.parts, motions, shares) };
  }
}

/**
 * A load on a cut's cells counts in full if it is before the cut, where its nodal loads counted by their H. `cells` gives
 * H at each corner of each, then the share of the cell that the cut takes. `liesBefore` may overrule a point's side.
 */
export function cutTerm(
  { deck, plan }: Mesh,
  cells: Map<number, number[]>,
  rise: (x: number, y: number) => number,
  liesBefore?: (x: number, y: number) => boolean,
): Pick<LocalTerm, "cells" | "value"> {
  const terms = new Map<number, number[]>();
  cells.forEach((shares, cell) => {
    const term = shares.slice();
    for (let k = 0; k < 4; k++) {
      const node = deck.cells[4 * cell + k];
      if (term[k] !== 0) term[k] *= rise(plan[2 * node], plan[2 * node + 1]);
    }
    terms.set(cell, term);
  });
  return {
    cells: [...cells.keys()],
    value(cell, N, x, y, before) {
      const t = terms.get(cell);
      if (!t) return 0;
      const own = (liesBefore?.(x, y) ?? before) ? rise(x, y) : 0;
      return t[4] * (N[0] * t[0] + N[1] * t[1] + N[2] * t[2] + N[3] * t[3] - own);
    },
  };
}
