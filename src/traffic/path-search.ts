// The extremes of one response as a vehicle follows its path.
import type { Analysis } from "../analysis/analysis.js";
import type { NodalSurface } from "../analysis/influence.js";
import { dot } from "../analysis/response.js";
import { axleOffsets } from "../codes/vehicle.js";
import type { PathTraffic } from "../model/traffic.js";
import { PathLoads } from "./path-loads.js";
import { pathPositions, type PathPosition } from "./path-positions.js";
import { emptyPlacement, pathPlacement, type Extreme } from "./placement.js";

/** A later position must beat an earlier one by more than rounding, so that mirror-image ties always fall alike. */
const TIE = 1 + 1e-9;

/** Steps may straddle a peak, so each axle is also tried on the section, and with its tires just to either side of it. */
function criticalPositions({ vehicle, directions }: PathTraffic, section: number): PathPosition[] {
  const offsets = axleOffsets(vehicle);
  return directions.flatMap((direction) =>
    vehicle.axles.flatMap(({ tire }, k) =>
      [0, -0.5, 0.5].map((shift) => ({ x: section + shift * tire[0] + direction * offsets[k], direction })),
    ),
  );
}

export function pathSearch(
  { surface: deck }: Analysis,
  traffic: PathTraffic,
): (surface: NodalSurface) => Record<"max" | "min", Extreme> {
  const loads = new PathLoads(deck, traffic);
  const steps = pathPositions(traffic, deck.outline.x).map((position) => ({
    position,
    terms: loads.terms(position),
  }));
  return (surface) => {
    const critical = criticalPositions(traffic, surface.focus[0]).map((position) => ({
      position,
      terms: loads.terms(position),
    }));
    const ofAxle = new Float64Array(loads.axles.length).fill(NaN);
    const axleValue = (axle: number): number => {
      const { nodal, patches } = loads.axles[axle];
      if (Number.isNaN(ofAxle[axle]))
        ofAxle[axle] = patches.reduce(
          (sum, patch) => sum + surface.localUnder(patch),
          dot(nodal(), surface.nodal),
        );
      return ofAxle[axle];
    };
    const tried = [...steps, ...critical];
    const values = tried.map(({ terms }) =>
      terms.reduce((sum, [axle, weight]) => sum + weight * axleValue(axle), 0),
    );
    const extreme = (sign: 1 | -1): Extreme => {
      const best = values.reduce(
        (found, value, k) => (sign * value > TIE * sign * (values[found] ?? 0) ? k : found),
        -1,
      );
      if (best < 0) return { value: 0, placement: emptyPlacement(traffic.impact) };
      return {
        value: values[best],
        placement: pathPlacement(traffic.vehicle, { ...tried[best].position, y: traffic.y }, traffic.impact),
      };
    };
    return { max: extreme(1), min: extreme(-1) };
  };
}
