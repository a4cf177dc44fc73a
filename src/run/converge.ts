// Solves the model on three meshes, to tell how far each probe is from its converged value.
import { Analysis } from "../analysis/analysis.js";
import { CaseReader } from "../analysis/case-result.js";
import { extrapolate, type Convergence } from "../analysis/extrapolate.js";
import { InputError } from "../errors.js";
import type { Bridge } from "../model/bridge.js";
import type { Model } from "../model/read.js";
import type { Dimension } from "../units/system.js";
import { trafficResults } from "../traffic/envelopes.js";
import { solveCases, trafficSearch } from "./loading.js";

type Values = Record<string, Record<string, Record<string, number>>>;

/** The finest mesh is 4, 2 or 1 times as fine as the model's own: the most that stays within this many nodes. */
const MOST_NODES = 90_000;

export function verifyConvergence(model: Model): void {
  if (model.kind === "general")
    throw new InputError(
      "--converge cannot refine a mesh that is given node by node; run a finer model instead",
      ["nodes"],
    );
  if (model.probes.length === 0)
    throw new InputError("--converge follows the probes, and there are none; add one under `probes`", [
      "probes",
    ]);
}

function mapValues<A, B>(record: Record<string, A>, map: (value: A, key: string) => B): Record<string, B> {
  return Object.fromEntries(Object.entries(record).map(([key, value]) => [key, map(value, key)]));
}

async function probeValues(
  analysis: Analysis<Bridge>,
): Promise<{ equations: number; cases: Values; traffic: Values }> {
  const reader = new CaseReader(analysis);
  const cases = (await solveCases(analysis)).map(({ name, state }) => [name, reader.probes(state)]);
  const entries = analysis.model.traffic;
  const traffic = trafficResults(
    analysis,
    entries.map((entry) => trafficSearch(analysis, entry)),
  ).map(({ probes }, k) => [
    entries[k].name,
    mapValues(probes, (results) =>
      Object.fromEntries(
        Object.entries(results).flatMap(([key, { max, min }]) => [
          [`${key}.max`, max.value],
          [`${key}.min`, min.value],
        ]),
      ),
    ),
  ]);
  return {
    equations: analysis.system.equations,
    cases: Object.fromEntries(cases),
    traffic: Object.fromEntries(traffic),
  };
}

/** A result that is near zero is judged against the probe's other results of the same kind. */
function extrapolateAll(levels: Values[], dimensions: Record<string, Dimension>): Convergence["cases"] {
  const kindOf = (key: string): Dimension => dimensions[key.replace(/\.(max|min)$/, "")];
  return mapValues(levels[2], (probes, name) =>
    mapValues(probes, ({ angle: _angle, ...results }, probe) =>
      mapValues(results, (_, key) => {
        const sizes = Object.entries(results).map(([other, value]) =>
          kindOf(other) === kindOf(key) ? Math.abs(value) : 0,
        );
        const noise = 1e-6 * Math.max(...Object.values(results).map(Math.abs));
        return extrapolate(
          levels.map((level) => level[name][probe][key]),
          Math.max(noise, ...sizes),
        );
      }),
    ),
  );
}

function allConverge({ cases, traffic }: Convergence): boolean {
  const probes = [cases, traffic]
    .flatMap((loads) => Object.values(loads))
    .flatMap((ofLoad) => Object.values(ofLoad));
  return probes.every((results) => Object.values(results).every(({ converges }) => converges));
}

export async function converge(
  base: Analysis<Bridge>,
  dimensions: Record<string, Dimension>,
): Promise<Convergence> {
  const { model, host, mesh, progress } = base;
  const fits = (density: number): boolean => (mesh.plan.length / 2) * density ** 2 <= MOST_NODES;
  const finest = [4, 2].find(fits) ?? 1;
  const { size } = model.mesh;
  // Mesh lines through the probes keep each one at the same place in its element on every mesh.
  const through = model.probes.flatMap((probe) =>
    probe.kind === "deck" && size ? [{ at: probe.at, size }] : [],
  );
  const levels: Awaited<ReturnType<typeof probeValues>>[] = [];
  const solveAt = async (density: number): Promise<void> => {
    progress("refining", Math.min(levels.length, 2), 3);
    const analysis = await Analysis.create(
      { ...model, mesh: { size, refine: [...model.mesh.refine, ...through], density } },
      host,
    );
    levels.push(await probeValues(analysis).finally(() => analysis.close()));
  };
  const fromLastThree = (): Convergence => {
    const last = levels.slice(-3);
    const of = (kind: "cases" | "traffic"): Convergence["cases"] =>
      extrapolateAll(
        last.map((level) => level[kind]),
        dimensions,
      );
    return { equations: last.map((level) => level.equations), cases: of("cases"), traffic: of("traffic") };
  };
  for (const density of [finest / 4, finest / 2, finest]) await solveAt(density);
  // Elements as large as the tire show no trend yet, and one more halving tells that apart from a singularity.
  if (!allConverge(fromLastThree()) && fits(2 * finest)) await solveAt(2 * finest);
  return fromLastThree();
}
