// Applies what the model lists under `loads`, `combinations` and `traffic`.
import type { Analysis } from "../analysis/analysis.js";
import { combineStates, type State } from "../analysis/state.js";
import type { Bridge } from "../model/bridge.js";
import type { LoadCase } from "../model/loads.js";
import type { Traffic } from "../model/traffic.js";
import type { TrafficSearch } from "../traffic/envelopes.js";
import { pathTraffic } from "../traffic/path.js";
import { roadwayTraffic } from "../traffic/roadway.js";

export interface SolvedCase {
  name: string;
  state: State;
  /** The load cases that it is made of. */
  loads: LoadCase[];
}

/** Load cases, then combinations. */
export async function solveCases(analysis: Analysis): Promise<SolvedCase[]> {
  const { loads, combinations } = analysis.model;
  const solved = new Map<string, SolvedCase>();
  for (const load of loads) {
    analysis.progress("solving", solved.size, loads.length);
    solved.set(load.name, { name: load.name, state: await analysis.solve(load), loads: [load] });
  }
  for (const { name, terms } of combinations) {
    const state = combineStates(terms.map(({ load, factor }) => [factor, solved.get(load)!.state]));
    solved.set(name, { name, state, loads: terms.flatMap(({ load }) => solved.get(load)!.loads) });
  }
  return [...solved.values()];
}

export function trafficSearch(analysis: Analysis<Bridge>, traffic: Traffic): TrafficSearch {
  return traffic.kind === "path" ? pathTraffic(analysis, traffic) : roadwayTraffic(analysis, traffic);
}
