// Every contender is timed in a process of its own, so each pays for its own start: cold code and fresh memory.
import { spawnSync, type SpawnSyncOptions } from "node:child_process";
import { mkdtempSync, readFileSync, rmSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { benchModel, type ModelKeys } from "../src/bench/cases.js";
import type { BenchResult } from "../src/bench/index.js";
import type { Measurement } from "../src/bench/measure.js";
import { packageFile } from "../src/cli/package-root.js";
import type { Results } from "../src/run/results.js";

const folder = mkdtempSync(join(tmpdir(), "soffit-bench-"));
process.on("exit", () => rmSync(folder, { recursive: true, force: true }));

/** Node's own variables are dropped: NODE_EXTRA_CA_CERTS alone can treble its start-up, and flatter a ratio to it. */
const ENVIRONMENT = Object.fromEntries(
  Object.entries(process.env).filter(([name]) => !name.startsWith("NODE_")),
);
const ONE_THREAD = { OPENBLAS_NUM_THREADS: "1", OMP_NUM_THREADS: "1", OMP_THREAD_LIMIT: "1" };

export class TimedOut extends Error {}

export function scratch(name: string): string {
  return join(folder, name);
}

export function scratchFile(name: string, content: string | Uint8Array): string {
  writeFileSync(scratch(name), content);
  return scratch(name);
}

export function modelFile(name: string, model: ModelKeys): string {
  return scratchFile(`${name}.json`, JSON.stringify(model));
}

/** The keys of one of `soffit bench`'s models. */
export function caseKeys(name: string): Promise<ModelKeys> {
  return benchModel(name, (path) => readFileSync(packageFile("examples", path), "utf8"));
}

/** Runs a program to its end in the scratch folder. */
export function run(
  program: string,
  args: string[],
  options: SpawnSyncOptions = {},
): { seconds: number; stdout: string; stderr: string } {
  const started = performance.now();
  const { status, error, stdout, stderr } = spawnSync(program, args, {
    cwd: folder,
    maxBuffer: 2 ** 30,
    ...options,
    env: { ...ENVIRONMENT, ...ONE_THREAD, ...options.env },
  });
  const seconds = (performance.now() - started) / 1000;
  if ((error as NodeJS.ErrnoException | undefined)?.code === "ETIMEDOUT") throw new TimedOut();
  if (status !== 0) throw new Error(`${[program, ...args].join(" ")} failed: ${error?.message ?? stderr}`);
  return { seconds, stdout: String(stdout), stderr: String(stderr) };
}

export interface Usage {
  seconds: number;
  /** Peak resident bytes, summed over the process and its children. */
  memory: number;
}

/** Runs Node, and reads its peak memory as it exits. */
export function node(args: string[], options: SpawnSyncOptions = {}): Usage & { stdout: string } {
  const report = scratchFile("peak-memory", "");
  const preload = ["--require", packageFile("benchmarks", "peak-memory.cjs")];
  const { seconds, stdout } = run(process.execPath, [...preload, ...args], {
    ...options,
    env: { PEAK_MEMORY: report },
  });
  const peaks = readFileSync(report, "utf8").split("\n").map(Number);
  return { seconds, stdout, memory: peaks.reduce((sum, peak) => sum + peak) };
}

export const SOFFIT = packageFile("dist", "soffit.cjs");

/** The built command, whole: from its start to its last file. */
export function soffit(...args: string[]): Usage {
  const { seconds, memory } = node([SOFFIT, ...args]);
  return { seconds, memory };
}

/** `soffit run` on one thread, writing all that it writes for a user. */
export function soffitRun(model: string): Usage & Pick<Results, "timings"> {
  const usage = soffit("run", model, "--threads", "1", "--out", scratch("results"));
  const { timings } = JSON.parse(readFileSync(scratch("results/results.json"), "utf8")) as Results;
  return { ...usage, timings };
}

export type Phases = Measurement & { peak: number; memory: number };

/** `soffit bench` on one case or model file. */
export function soffitPhases(model: string, threads = 1): Phases {
  const { stdout, memory } = node([SOFFIT, "bench", model, "--json", "--threads", String(threads)]);
  const { cases, peak } = JSON.parse(stdout) as BenchResult;
  return { ...cases[0], peak, memory };
}

/** The mean seconds of two one-thread runs that are started together. They share nothing but the machine. */
export function phasesSideBySide(model: string): Record<"factor" | "step", number> {
  const args = [
    packageFile("benchmarks", "side-by-side.mjs"),
    SOFFIT,
    "bench",
    model,
    "--json",
    "--threads",
    "1",
  ];
  const [a, b] = (JSON.parse(run(process.execPath, args).stdout) as BenchResult[]).map(
    ({ cases }) => cases[0].seconds,
  );
  return { factor: (a.factor + b.factor) / 2, step: (a.step + b.step) / 2 };
}
