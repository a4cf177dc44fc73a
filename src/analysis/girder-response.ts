// A girder's composite moment and shear by virtual work, which holds statics exactly on any mesh and any idealization.
//
// Give the bridge before the cut a rigid motion: a unit rise for shear, a unit turn about the neutral axis for moment.
// Node i takes the share H(i) of it, the part of its reach that lies before the cut. The work Σ vᵀ·K·u of the elements
// that this strains is the force across the cut, and each girder takes the elements in its own share of the deck.
import type { Analysis } from "./analysis.js";
import { girderCut, type GirderCut } from "./girder-cut.js";
import type { Response } from "./response.js";
import { cutTerm } from "./virtual-work.js";

export type GirderForce = "moment" | "shear";

/** The rigid motion, in deck axes. */
interface Motion {
  rise(x: number, y: number): number;
  /** All six displacements of the point x, y, z. */
  at(x: number, y: number, z: number): number[];
}

const LIFT: Motion = { rise: () => 1, at: () => [0, 0, 1, 0, 0, 0] };

function turnAbout(cut: number, neutralAxis: number, curvature: number): Motion {
  const rise: Motion["rise"] = (x, y) =>
    curvature === 0 ? cut - x : (y - 1 / curvature) * Math.sin(curvature * (x - cut));
  return {
    rise,
    at(x, y, z) {
      const c = Math.cos(curvature * (x - cut));
      const s = Math.sin(curvature * (x - cut));
      const arm = z - neutralAxis;
      return [arm * c, -arm * s, rise(x, y), s, c, 0];
    },
  };
}

function bearingTerms(
  { mesh }: Analysis,
  cut: GirderCut,
  moved: (node: number) => number[],
): [number, number][] {
  return cut.supports
    .map(([support, lacking]): [number, number] => {
      const { dofs, weights } = mesh.structure.supports[support].row;
      let work = 0;
      for (let k = 0; k < dofs.length; k++) work += weights[k] * moved(Math.floor(dofs[k] / 6))[dofs[k] % 6];
      return [support, lacking * work];
    })
    .filter(([, factor]) => factor !== 0);
}

/** At the cut x. With `past`, a bearing or a point load exactly there counts as before the cut. */
export function girderForce(
  analysis: Analysis,
  force: GirderForce,
  girder: number,
  x: number,
  past: boolean,
): Response {
  const { mesh } = analysis;
  const { y, neutralAxis } = mesh.girders[girder];
  const cut = girderCut(analysis, girder, x, past);
  const motion = force === "shear" ? LIFT : turnAbout(x, neutralAxis(x), mesh.deck.curvature);
  const moved = (node: number): number[] =>
    motion.at(mesh.plan[2 * node], mesh.plan[2 * node + 1], mesh.structure.coordinates[3 * node + 2]);
  return {
    row: cut.strained.workRow(moved),
    reactions: bearingTerms(analysis, cut, moved),
    local: [{ ...cutTerm(mesh, cut.cells, motion.rise), box: cut.box, cut: x, includesCut: past }],
    focus: [x, y],
    on: (other) => girderForce(other, force, girder, x, past),
  };
}
