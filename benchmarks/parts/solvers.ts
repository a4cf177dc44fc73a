// The reference bridge beside other sparse solvers, on the same matrix.
import { MEGABYTE } from "../../src/bench/chapter.js";
import type { Table } from "../../src/output/chapter.js";
import { interleave, type PartResult, ratio } from "../part.js";
import { exportMatrix } from "../peers/matrix.js";
import { choleskySolve, cholmod, eigen, type Solved } from "../peers/solvers.js";
import { caseKeys, modelFile, type Phases, soffitPhases } from "../processes.js";

function asSolved({ seconds, positions, entries, flops, memory, residuals }: Phases): Solved {
  const { order, factor, step } = seconds;
  return { order, factor, solve: step / positions, entries, flops, memory, residual: residuals.backward };
}

function solverTable(rows: [label: string, solved: Solved | undefined][]): Table {
  const over = (value: number | undefined, unit: number): number | null => (value ? value / unit : null);
  return {
    name: "solvers",
    title: "Solvers on the reference bridge",
    columns: [
      { label: "solver" },
      { label: "order", unit: "ms" },
      { label: "factor", unit: "ms" },
      { label: "entries of L", unit: "million" },
      { label: "rate", unit: "GFLOP/s" },
      { label: "one solve", unit: "ms" },
      { label: "memory", unit: "MB" },
      { label: "residual" },
    ],
    rows: rows.map(([label, solved]) => [
      solved ? label : `${label}: skipped`,
      over(solved?.order, 1e-3),
      over(solved?.factor, 1e-3),
      over(solved?.entries, 1e6),
      over(solved?.flops, 1e9 * (solved?.factor ?? 1)),
      over(solved?.solve, 1e-3),
      over(solved?.memory, MEGABYTE),
      over(solved?.residual, 1),
    ]),
    notes: [
      "Soffit's solve is one truck position with its envelope, and its memory includes the mesh and the stepping.",
    ],
  };
}

export async function solvers(repeats: number): Promise<PartResult> {
  const { matrix, order } = await exportMatrix(modelFile("reference", await caseKeys("reference")));
  const peers = { ...cholmod(matrix), eigen: eigen(matrix), npm: choleskySolve(matrix, order) };
  const timed = interleave(repeats, {
    one: () => soffitPhases("reference"),
    metis: peers.metis.time,
    amd: peers.amd.time,
    eigen: peers.eigen.time,
    npm: peers.npm.time,
  });
  const { one } = timed;
  const own = asSolved(one);
  const both = (solved?: Solved): number | undefined => solved && solved.order + solved.factor;
  const best = (of: (solved: Solved) => number | undefined): number | undefined =>
    timed.metis && timed.amd && Math.min(of(timed.metis)!, of(timed.amd)!);
  const { mesh, assemble, recover } = one.seconds;
  return {
    targets: [
      ratio("Order and factor: Soffit / CHOLMOD", [both(own), best(both), "ms"], "at most", 0.6),
      ratio("Order and factor: Eigen / Soffit", [both(timed.eigen), both(own), "ms"], "at least", 8),
      ratio("Order and factor: cholesky-solve / Soffit", [both(timed.npm), both(own), "s"], "at least", 8),
      ratio(
        "Factoring rate / the micro-kernel's peak",
        [one.flops / own.factor, one.peak, "GFLOP/s"],
        "at least",
        0.6,
      ),
      ratio(
        "Truck position / CHOLMOD right-hand side",
        [own.solve, best(({ solve }) => solve), "ms"],
        "at most",
        0.3,
      ),
      ratio(
        "Mesh, assemble and recover / factor",
        [mesh + assemble + recover, own.factor, "ms"],
        "at most",
        0.5,
      ),
    ],
    tables: [
      solverTable([
        ["Soffit", own],
        [peers.metis.label, timed.metis],
        [peers.amd.label, timed.amd],
        [peers.eigen.label, timed.eigen],
        [peers.npm.label, timed.npm],
      ]),
    ],
  };
}
