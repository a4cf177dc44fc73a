import type { Analysis } from "../analysis/analysis.js";
import { peakAt, peakSite, singularities, warnIfCoarse, type Peak } from "../analysis/peaks.js";
import type { Bridge } from "../model/bridge.js";
import type { DeckField } from "../model/model.js";
import type { PathTraffic } from "../model/traffic.js";
import { fieldsOf } from "../solver/recovery.js";
import { fromInternal } from "../units/system.js";
import type { TrafficSearch } from "./envelopes.js";
import type { PathFields } from "./path-fields.js";
import { pathSearch } from "./path-search.js";
import { emptyPlacement, pathPlacement, placementInUnits, type Placement } from "./placement.js";

export type PathExtremes = Record<DeckField, Record<"max" | "min", Peak & { placement: Placement }>>;

/** Finds what a vehicle on its path does to every probe, reaction and tenth point. */
export function pathTraffic(analysis: Analysis<Bridge>, traffic: PathTraffic): TrafficSearch {
  const { vehicle, y, step, impact } = traffic;
  const length = (value: number): number => fromInternal(value, "length", analysis.model.units);
  const result: TrafficSearch["result"] = (envelopes) => ({
    kind: "path",
    vehicle: vehicle.name,
    path: { y: length(y), step: length(step) },
    factors: { presence: [1], impact },
    ...envelopes,
  });
  return { find: pathSearch(analysis, traffic), result };
}

/** The peaks of the whole-field envelope, each with the position that gives it. */
export function pathExtremes(
  analysis: Analysis<Bridge>,
  traffic: PathTraffic,
  { positions, envelope }: PathFields,
): PathExtremes {
  const subject = `Traffic "${traffic.name}"`;
  const places = singularities(analysis, []);
  const placementOf = (index: number): Placement =>
    index < 0
      ? emptyPlacement(traffic.impact)
      : pathPlacement(traffic.vehicle, { ...positions[index], y: traffic.y }, traffic.impact);
  const peak = (field: DeckField, bound: "max" | "min"): PathExtremes[DeckField]["max"] => {
    const { values, positions: governing } = envelope[field][bound];
    const site = peakSite(values, bound === "max" ? 1 : -1);
    const placement = placementOf(governing[site]);
    if (field === "my" && bound === "max") warnIfCoarse(analysis, placement.patches, subject);
    return {
      ...peakAt(analysis, field, site, values[site], places, subject),
      placement: placementInUnits(placement, analysis.model.units),
    };
  };
  return fieldsOf((field) => ({ max: peak(field, "max"), min: peak(field, "min") }));
}
