// Envelopes of every probe, reaction and tenth point, from any way of finding one surface's extremes.
import type { Analysis } from "../analysis/analysis.js";
import { bearingName } from "../analysis/bearing-name.js";
import { tenthPoints } from "../analysis/girder-stations.js";
import type { NodalSurface } from "../analysis/influence.js";
import type { Bridge } from "../model/bridge.js";
import { fromInternal, type UnitSystem } from "../units/system.js";
import type { Effect } from "./effect.js";
import type { Envelope, Envelopes, EnvelopeValue, TrafficResult } from "./envelope-result.js";
import { probeTargets, reactionTargets, sectionTargets, type Target } from "./envelope-targets.js";
import { emptyPlacement, type Extreme, placementInUnits } from "./placement.js";

export type FindExtremes = (surface: NodalSurface, effect: Effect) => { max: Extreme; min: Extreme };

/** One entry of a model's `traffic`, ready to be tried on any influence surface. */
export interface TrafficSearch {
  find: FindExtremes;
  /** Puts what the traffic is in front of what it does. */
  result(envelopes: Envelopes): TrafficResult;
}

/** In kips and inches. Less than this is rounding, as in the moment at a free end, and no placement governs it. */
const NOISE = { force: 1e-8, moment: 1e-6 };

function withoutNoise(extreme: Extreme, { dimension }: Target): Extreme {
  const noise =
    (dimension === "force" || dimension === "moment") && Math.abs(extreme.value) < NOISE[dimension];
  return noise ? { value: 0, placement: emptyPlacement(extreme.placement.impact) } : extreme;
}

function groupEnvelopes(
  targets: Target[],
  surfaces: NodalSurface[],
  find: FindExtremes,
  units: UnitSystem,
): Record<string, Envelope> {
  const reported = (found: Extreme, own: number): EnvelopeValue => {
    const { value, placement } = withoutNoise(found, targets[own]);
    const others = targets.flatMap(({ key, dimension }, k) => {
      if (k === own) return [];
      const sum = placement.patches.reduce((total, patch) => total + surfaces[k].under(patch), 0);
      return [[key, fromInternal(sum, dimension, units)]];
    });
    return {
      value: fromInternal(value, targets[own].dimension, units),
      concurrent: Object.fromEntries(others),
      placement: placementInUnits(placement, units),
    };
  };
  return Object.fromEntries(
    targets.map(({ key, effect }, k) => {
      const { max, min } = find(surfaces[k], effect);
      return [key, { max: reported(max, k), min: reported(min, k) }];
    }),
  );
}

/** Each surface is solved once for all the searches, and only one block of them is held at a time. */
export function trafficResults(analysis: Analysis<Bridge>, searches: TrafficSearch[]): TrafficResult[] {
  if (searches.length === 0) return [];
  const { model, mesh } = analysis;
  const probes = model.probes.map((probe) => ({ probe, targets: probeTargets(analysis, probe) }));
  const reactions = mesh.bearings.map((bearing, i) => ({ bearing, targets: reactionTargets(analysis, i) }));
  const girders = model.girders.map((_, girder) =>
    tenthPoints(model, girder).map((station) => ({
      station,
      targets: sectionTargets(analysis, girder, station),
    })),
  );
  const groups = [...probes, ...reactions, ...girders.flat()].map(({ targets }) => targets);
  const responses = groups.flat().map(({ response }) => response);
  const surfaces = analysis.influences(responses);
  const found = new Map<Target[], Record<string, Envelope>[]>();
  let done = 0;
  for (const targets of groups) {
    analysis.progress("enveloping traffic", (done += targets.length), responses.length);
    const own = targets.map((): NodalSurface => surfaces.next().value);
    found.set(
      targets,
      searches.map(({ find }) => groupEnvelopes(targets, own, find, model.units)),
    );
  }
  const gather = (of: (targets: Target[]) => Record<string, Envelope>): Envelopes => ({
    dimensions: Object.fromEntries(
      probes.flatMap(({ targets }) => targets.map(({ key, dimension }) => [key, dimension])),
    ),
    probes: Object.fromEntries(probes.map(({ probe, targets }) => [probe.name, of(targets)])),
    reactions: reactions.map(({ bearing, targets }) => ({
      ...bearingName(model, bearing),
      force: of(targets).force,
    })),
    girders: girders
      .map((sections, girder) => ({
        girder: girder + 1,
        sections: sections.map(({ station: { span, tenth, at }, targets }) => {
          const { moment, shear } = of(targets);
          return {
            span: span + 1,
            fraction: tenth / 10,
            at: fromInternal(at, "length", model.units),
            moment,
            shear,
          };
        }),
      }))
      .filter(({ sections }) => sections.length > 0),
  });
  return searches.map(({ result }, k) => result(gather((targets) => found.get(targets)![k])));
}
