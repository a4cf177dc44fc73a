import type { Analysis } from "../analysis/analysis.js";
import { warnIfCoarse } from "../analysis/peaks.js";
import { presenceFactor } from "../codes/lanes.js";
import type { Bridge } from "../model/bridge.js";
import type { RoadwayTraffic } from "../model/traffic.js";
import { fromInternal } from "../units/system.js";
import type { TrafficSearch } from "./envelopes.js";
import { LaneSearch } from "./lane-search.js";

/** The search brings a tire to each deck probe, so the elements there must be small beside the tire. */
function warnOfCoarseProbes(analysis: Analysis<Bridge>, { name, loading, permit }: RoadwayTraffic): void {
  const tires = [loading, ...(permit ? [permit] : [])]
    .flatMap(({ alternatives }) => alternatives.flatMap(({ vehicle }) => vehicle?.axles ?? []))
    .map(({ tire }) => tire);
  const patches = analysis.model.probes.flatMap((probe) =>
    probe.kind === "deck" ? tires.map((size) => ({ at: probe.at, size })) : [],
  );
  warnIfCoarse(analysis, patches, `Traffic "${name}"`);
}

/** Finds the worst that a roadway's traffic does to every probe, reaction and tenth point. */
export function roadwayTraffic(analysis: Analysis<Bridge>, traffic: RoadwayTraffic): TrafficSearch {
  const { roadway, loading, permit, presence, impact } = traffic;
  const length = (value: number): number => fromInternal(value, "length", analysis.model.units);
  const search = new LaneSearch(traffic);
  warnOfCoarseProbes(analysis, traffic);
  const result: TrafficSearch["result"] = (envelopes) => ({
    kind: "roadway",
    vehicle: (permit ?? loading).name,
    ...(permit && { beside: loading.name }),
    roadway: {
      curbs: [length(roadway.curbs[0]), length(roadway.curbs[1])],
      lanes: roadway.lanes,
      laneWidth: length(roadway.laneWidth),
      clearance: length(roadway.clearance),
      curbClearance: length(roadway.curbClearance),
    },
    factors: {
      presence: Array.from({ length: roadway.lanes }, (_, n) => presenceFactor(n + 1, presence)),
      impact,
    },
    ...envelopes,
  });
  return { find: (surface, effect) => search.extremes(surface, effect), result };
}
