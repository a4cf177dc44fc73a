// Runs an exported model in CalculiX, beside Soffit's own solution of it.
import { spawnSync } from "node:child_process";
import { mkdtempSync, readFileSync, rmSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { Analysis } from "../../src/analysis/analysis.js";
import { nodeHost } from "../../src/cli/node-host.js";
import { readModel } from "../../src/model/read.js";
import { inpLines } from "../../src/output/exchange/inp.js";
import { fromInternal } from "../../src/units/system.js";

/** Each step's U3 at every node. */
function runCalculix(deck: string): number[][] {
  const folder = mkdtempSync(join(tmpdir(), "soffit-ccx-"));
  try {
    writeFileSync(join(folder, "job.inp"), deck);
    const { stdout, error } = spawnSync("ccx", ["job"], { cwd: folder, encoding: "utf8" });
    if (error) throw error;
    if (/\*ERROR|\*WARNING/.test(stdout))
      throw new Error(stdout.slice(stdout.search(/\*ERROR|\*WARNING/)).slice(0, 600));
    const steps = readFileSync(join(folder, "job.dat"), "utf8")
      .split(/ displacements .*/)
      .slice(1);
    return steps.map((step) =>
      step
        .trim()
        .split("\n")
        .map((line) => Number(line.trim().split(/\s+/)[3])),
    );
  } finally {
    rmSync(folder, { recursive: true });
  }
}

/** For each load: how far the largest deflections differ, and the worst node, both as shares of Soffit's largest. */
export async function differences(
  source: object,
): Promise<{ load: string; largest: number; anywhere: number }[]> {
  const model = readModel(source);
  const analysis = await Analysis.create(model, nodeHost(1));
  const steps = runCalculix(
    [...inpLines(model, analysis.mesh, analysis.system.kernel, model.loads, "calculix"), ""].join("\n"),
  );
  const peak = (values: number[]) => Math.max(...values.map(Math.abs));
  const found = [];
  for (const [step, load] of model.loads.entries()) {
    const { displacements } = await analysis.solve(load);
    const own = Array.from(analysis.mesh.structure.headings, (_, node) =>
      fromInternal(displacements[6 * node + 2], "length", model.units),
    );
    const anywhere = peak(own.map((value, node) => value - steps[step][node])) / peak(own);
    found.push({ load: load.name, largest: peak(steps[step]) / peak(own) - 1, anywhere });
  }
  analysis.close();
  return found;
}
