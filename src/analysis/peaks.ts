// The greatest and least value of each field, and whether it can be believed.
import { supportX } from "../model/geometry.js";
import type { LoadCase, Patch, Point } from "../model/loads.js";
import type { DeckField } from "../model/model.js";
import { detailUnits, fromInternal, showQuantity, toInternal } from "../units/system.js";
import type { Analysis } from "./analysis.js";
import { patchBox } from "../mesh/box.js";
import { FIELD_DIMENSIONS } from "./probes.js";

export interface Peak {
  value: number;
  at: Point;
  /** What it stands on, if plate theory has no finite answer there: the value then grows as the mesh is refined. */
  singularity?: string;
}

export interface Singularity {
  what: "a point load" | "an obtuse corner" | "a point bearing" | "a stiffener";
  at: Point;
}

/** Below about 6° an obtuse corner's singularity is too weak for any mesh to show. */
const LEAST_SKEW = 0.1;
/** Elements longer than this share of a patch's short side misjudge its peak moments by 5% and more. */
const COARSE = 0.75;

function obtuseCorners({ model }: Analysis): Point[] {
  if (model.kind === "general") return [];
  const { deck, girders } = model;
  const rigid = girders.filter((girder) => girder.rigid).map((girder) => girder.y);
  const held = Object.values(deck.edges).some((edge) => edge !== "free");
  const sides = girders.length === 0 || held ? [-deck.width / 2, deck.width / 2, ...rigid] : rigid;
  return deck.supportLines.flatMap((line, k) => {
    const outward = k === 0 ? 1 : k === deck.supportLines.length - 1 ? -1 : 0;
    const obtuse = sides.filter((y) => Math.abs(y) < deck.width / 2 || outward * y * line.skew >= 0);
    return Math.abs(line.skew) < LEAST_SKEW ? [] : obtuse.map((y): Point => [supportX(line, y), y]);
  });
}

export function singularities(analysis: Analysis, loads: LoadCase[]): Singularity[] {
  const { mesh, model } = analysis;
  const placeOf = (node: number): Point => [mesh.plan[2 * node], mesh.plan[2 * node + 1]];
  const points = loads.flatMap((load) => [
    ...load.points.map(({ at }) => at),
    ...load.nodes.map(({ node }) => placeOf(node)),
  ]);
  const flexible = (girder?: number): boolean =>
    model.kind === "bridge" && girder !== undefined && !model.girders[girder].rigid;
  return [
    ...points.map((at): Singularity => ({ what: "a point load", at })),
    ...obtuseCorners(analysis).map((at): Singularity => ({ what: "an obtuse corner", at })),
    ...mesh.bearings
      .filter(({ girder }) => flexible(girder))
      .map(({ at }): Singularity => ({ what: "a point bearing", at })),
    ...(mesh.stiffeners ?? []).map((at): Singularity => ({ what: "a stiffener", at })),
  ];
}

/** The singularity within about one element of a point. */
export function singularityAt(
  { surface }: Analysis,
  places: Singularity[],
  [x, y]: Point,
): Singularity | undefined {
  const { bounds } = surface;
  const extent = (axis: number): number =>
    Math.max(
      0,
      ...surface.cellsAt(x, y).map((cell) => bounds[4 * cell + axis + 1] - bounds[4 * cell + axis]),
    );
  const [along, across] = [1.01 * extent(0), 1.01 * extent(2)];
  return places.find(({ at }) => Math.abs(at[0] - x) <= along && Math.abs(at[1] - y) <= across);
}

/** The site with the greatest `sign` × value. Of mirror-image ties, the first. */
export function peakSite(values: Float64Array, sign: 1 | -1): number {
  let best = 0;
  for (let site = 1; site < values.length; site++)
    if (sign * (values[site] - values[best]) > 1e-9 * Math.abs(values[best])) best = site;
  return best;
}

export function showPoint({ model }: Analysis, [x, y]: Point): string {
  return `x = ${showQuantity(x, "length", model.units)}, y = ${showQuantity(y, "length", model.units)}`;
}

/** A field's peak at a site, in result units. `subject` names the case in the warning that a singular moment gets. */
export function peakAt(
  analysis: Analysis,
  field: DeckField,
  site: number,
  value: number,
  places: Singularity[],
  subject: string,
): Peak {
  const { mesh, model, sites } = analysis;
  const at: Point = [mesh.plan[2 * sites.node[site]], mesh.plan[2 * sites.node[site] + 1]];
  const singular = field === "deflection" || value === 0 ? undefined : singularityAt(analysis, places, at);
  // Every girder bridge has its bearings and stiffeners, so those are noted beside the peak and not warned of.
  if (singular?.what === "a point load")
    analysis.warn(
      `${subject}: a peak moment or shear sits on a singularity, a point load at ${showPoint(analysis, singular.at)}, and grows as the mesh is refined; give the load as a patch.`,
    );
  // Said once for all cases and corners, since each peak is marked.
  if (singular?.what === "an obtuse corner")
    analysis.warn(
      "A peak moment or shear sits on a singularity, an obtuse corner, and grows as the mesh is refined; read a probe or a cut a slab's depth away.",
    );
  return {
    value: fromInternal(value, FIELD_DIMENSIONS[field], model.units),
    at: [fromInternal(at[0], "length", model.units), fromInternal(at[1], "length", model.units)],
    ...(singular && { singularity: singular.what }),
  };
}

/** Warns if the elements under any of these tires are too large to give the deck moments beneath it. */
export function warnIfCoarse(
  analysis: Analysis,
  patches: Pick<Patch, "at" | "size">[],
  subject: string,
): void {
  const { surface, mesh, model } = analysis;
  const { cells, shellOf } = mesh.deck;
  for (const patch of patches) {
    const short = Math.min(...patch.size);
    let longest = 0;
    surface.cellsIn(patchBox({ at: patch.at, size: [short / 2, short / 2] })).forEach((cell) => {
      if (shellOf[cell] < 0) return;
      // The heights of the cell over its first two sides, so that skew does not count as size.
      const [a, b, c] = [0, 1, 2].map((k) =>
        mesh.plan.subarray(2 * cells[4 * cell + k], 2 * cells[4 * cell + k] + 2),
      );
      const area = Math.abs((b[0] - a[0]) * (c[1] - b[1]) - (b[1] - a[1]) * (c[0] - b[0]));
      const first = Math.hypot(b[0] - a[0], b[1] - a[1]);
      longest = Math.max(longest, first, area / first);
    });
    if (longest <= COARSE * short * (1 + 1e-9)) continue;
    const units = detailUnits(model.units);
    const [size, along, across, fine] = [longest, ...patch.size, short / 2].map((value) =>
      showQuantity(
        toInternal(Number(fromInternal(value, "length", units).toPrecision(3)), "length", units),
        "length",
        units,
      ),
    );
    return analysis.warn(
      `${subject}: the mesh is too coarse for the tire. Elements of ${size} under a patch of ${along} by ${across} can miss the deck moments beneath it by 10% or more; girder forces and reactions are much less affected. Use a mesh.size of ${fine}, or leave it out.`,
    );
  }
}
