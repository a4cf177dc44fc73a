// The main job: a model in, its results out.
import { Analysis, type Progress } from "../analysis/analysis.js";
import { CaseReader } from "../analysis/case-result.js";
import { warnOfCoarseDeck } from "../analysis/coarse-deck.js";
import type { State } from "../analysis/state.js";
import type { Bridge } from "../model/bridge.js";
import { deckEnds } from "../model/geometry.js";
import type { Model } from "../model/read.js";
import type { Host } from "../solver/host.js";
import { trafficResults } from "../traffic/envelopes.js";
import { pathFields, type PathFields } from "../traffic/path-fields.js";
import { verifySteps } from "../traffic/path-positions.js";
import { pathExtremes } from "../traffic/path.js";
import { runChecks, verifyChecks } from "./checks.js";
import { converge, verifyConvergence } from "./converge.js";
import { solveCases, trafficSearch } from "./loading.js";
import { located } from "./located.js";
import type { Results } from "./results.js";

export interface RunSettings {
  progress?: Progress;
  converge?: boolean;
}

/** The results, and what a picture of them needs. The analysis can still solve, on the calling thread. */
export interface Run {
  results: Results;
  analysis: Analysis;
  /** Of each load case and combination. */
  states: Map<string, State>;
  /** Of each path. */
  envelopes: Map<string, PathFields>;
}

/** Throws every InputError that can be found without meshing. */
export function verifyModel(model: Model): void {
  if (model.kind === "general") return;
  const ends = [-1, 1].flatMap((side) => deckEnds(model.deck, (side * model.deck.width) / 2));
  for (const traffic of model.traffic) {
    if (traffic.kind === "path") verifySteps(traffic, [Math.min(...ends), Math.max(...ends)], model.units);
  }
  verifyChecks(model);
}

async function runTraffic(
  analysis: Analysis<Bridge>,
  envelopes: Run["envelopes"],
): Promise<Results["traffic"]> {
  const entries = [];
  for (const traffic of analysis.model.traffic) {
    if (traffic.kind === "path") envelopes.set(traffic.name, await pathFields(analysis, traffic));
    const extremes = traffic.kind === "path" && {
      extremes: pathExtremes(analysis, traffic, envelopes.get(traffic.name)!),
    };
    entries.push({ name: traffic.name, search: trafficSearch(analysis, traffic), extremes });
  }
  const results = trafficResults(
    analysis,
    entries.map(({ search }) => search),
  );
  return Object.fromEntries(entries.map(({ name, extremes }, k) => [name, { ...results[k], ...extremes }]));
}

async function analyze(analysis: Analysis, settings: RunSettings, started: number): Promise<Run> {
  const { model, mesh, system } = analysis;
  const bridge = model.kind === "bridge" ? (analysis as Analysis<Bridge>) : undefined;
  let last = performance.now();
  const lap = (): number => -(last - (last = performance.now())) / 1000;

  if (bridge) warnOfCoarseDeck(bridge);
  const reader = new CaseReader(analysis);
  const solved = await solveCases(analysis);
  const cases = Object.fromEntries(
    solved.map(({ name, state, loads }) => [name, reader.read(name, state, loads)]),
  );
  const solveTime = lap();
  const envelopes: Run["envelopes"] = new Map();
  const traffic = bridge ? await runTraffic(bridge, envelopes) : {};
  const trafficTime = lap();
  const checks = bridge ? await runChecks(bridge) : {};
  const checksTime = lap();
  const convergence = bridge &&
    settings.converge && { convergence: await converge(bridge, reader.dimensions) };

  const { shells, beams, springs, headings } = mesh.structure;
  const results: Results = {
    version: 1,
    name: model.name,
    units: model.units,
    warnings: [...new Set([...model.warnings, ...analysis.warnings])],
    mesh: {
      nodes: headings.length,
      elements: shells.sectionOf.length + beams.length + springs.length,
      equations: system.equations,
    },
    dimensions: reader.dimensions,
    cases,
    traffic,
    checks,
    ...convergence,
    timings: {
      mesh: analysis.meshTime,
      ...system.timings,
      solve: solveTime,
      traffic: trafficTime,
      checks: checksTime,
      total: (performance.now() - started) / 1000,
    },
  };
  return { results, analysis, states: new Map(solved.map(({ name, state }) => [name, state])), envelopes };
}

export function runModel(model: Model, host: Host, settings: RunSettings = {}): Promise<Run> {
  const started = performance.now();
  return located(model, async () => {
    verifyModel(model);
    if (settings.converge) verifyConvergence(model);
    const analysis = await Analysis.create(model, host, settings.progress);
    return analyze(analysis, settings, started).finally(() => analysis.close());
  });
}
