// Strain in the uncracked slab at a bar's depth, to set beside a gauge: ε = ε₀ + z·κ, with z below the mid-plane.
import { InputError } from "../errors.js";
import { shellSection } from "../mesh/slab.js";
import type { SparseRow } from "../mesh/structure.js";
import type { DeckProbe } from "../model/model.js";
import type { Analysis } from "./analysis.js";
import { cellsAround, deckRow } from "./deck-response.js";
import { RowBuilder } from "./response.js";

/** The weights of the x and y resultants in the strain along one direction: a row of the inverse of [11, 12; 12, 22]. */
function compliance([k11, k22, k12]: number[], direction: "x" | "y"): [number, number] {
  const determinant = k11 * k22 - k12 ** 2;
  return direction === "x"
    ? [k22 / determinant, -k12 / determinant]
    : [-k12 / determinant, k11 / determinant];
}

export function barStrainRow(
  analysis: Analysis,
  { name, at, side }: DeckProbe,
  { direction, depth }: NonNullable<DeckProbe["bar"]>,
): SparseRow {
  const { mesh, system, surface } = analysis;
  const { cells, shellOf, slabs, slabOf } = mesh.deck;
  const slab = slabs[slabOf[cellsAround(analysis, at, side)[0]]];
  if (slab.thickness === undefined)
    throw new InputError("a bar's strain needs the slab's thickness; add it", ["probes", name]);
  const { membrane, bending } = shellSection(slab);
  const sum = new RowBuilder();
  const z = depth - slab.thickness / 2;
  compliance(bending, direction).forEach((weight, k) =>
    sum.addRow(deckRow(analysis, k === 0 ? "mx" : "my", at, side), z * weight),
  );
  const touching = surface
    .cellsAt(...at)
    .filter((cell) => shellOf[cell] >= 0 && slabs[slabOf[cell]] === slab && membrane[0] > 0);
  for (const cell of touching) {
    const resultants = system.shellResultants(shellOf[cell], ...surface.naturalAt(cell, ...at));
    const [ofX, ofY] = compliance(membrane, direction);
    for (let k = 0; k < 24; k++) {
      sum.add(
        6 * cells[4 * cell + Math.floor(k / 6)] + (k % 6),
        (ofX * resultants[k] + ofY * resultants[24 + k]) / touching.length,
      );
    }
  }
  return sum.row;
}
