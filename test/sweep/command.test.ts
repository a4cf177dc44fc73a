// The built command, on a real disk.
import { spawn, spawnSync } from "node:child_process";
import { once } from "node:events";
import { existsSync, mkdtempSync, readdirSync, readFileSync, rmSync, statSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { join, resolve } from "node:path";
import { setTimeout } from "node:timers/promises";
import { afterAll, beforeAll, expect, it } from "vitest";
import { edited } from "../model/samples.js";

const SOFFIT = process.env.SOFFIT_BIN ?? resolve("dist/soffit.cjs");
const SWEEP = edited(readFileSync("test/stored/sweep-v1.yaml", "utf8"), "step: 10", "step: 2");
const CASES = 22;
const cwd = mkdtempSync(join(tmpdir(), "soffit's sweep "));
const soffit = (...args: string[]) =>
  spawnSync(process.execPath, [SOFFIT, "sweep", ...args], { cwd, encoding: "utf8" });
const table = (folder: string) => readFileSync(join(cwd, folder, "sweep.csv"), "utf8");

/** When each stored case was written. */
function stored(folder: string) {
  const cases = join(cwd, folder, "cases");
  const names = existsSync(cases) ? readdirSync(cases).filter((name) => name.endsWith(".json")) : [];
  return Object.fromEntries(names.map((name) => [name, statSync(join(cases, name)).mtimeMs]));
}

beforeAll(() => {
  writeFileSync(join(cwd, "slab.yaml"), SWEEP);
  expect(soffit("slab.yaml").status).toBe(0);
  expect(table("slab-results").trim().split("\n")).toHaveLength(CASES + 1);
});
afterAll(() => rmSync(cwd, { recursive: true }));

it("resumes after a kill, with nothing lost or run twice", async () => {
  const child = spawn(process.execPath, [SOFFIT, "sweep", "slab.yaml", "--out", "killed", "--threads", "1"], {
    cwd,
  });
  const exited = once(child, "exit");
  while (Object.keys(stored("killed")).length < 2 && child.exitCode === null) await setTimeout(2);
  child.kill("SIGKILL");
  await exited;
  const before = stored("killed");
  expect(Object.keys(before).length).toBeLessThan(CASES);
  expect(soffit("slab.yaml", "--out", "killed").stderr).toContain(
    `${Object.keys(before).length} of ${CASES} cases were done`,
  );
  expect(stored("killed")).toMatchObject(before);
  expect(table("killed")).toBe(table("slab-results"));
});

it("gives the same table from three shards, and names one that is missing", () => {
  expect(soffit("slab.yaml", "--out", "shards", "--slurm", "3").status).toBe(0);
  for (const task of ["1", "3"])
    expect(
      spawnSync("sh", ["shards/shards.sbatch"], { cwd, env: { ...process.env, SLURM_ARRAY_TASK_ID: task } })
        .status,
    ).toBe(0);
  expect(soffit("slab.yaml", "--out", "shards", "--merge")).toMatchObject({
    status: 2,
    stderr: expect.stringContaining("run shard 2 of 3"),
  });
  soffit("slab.yaml", "--out", "elsewhere", "--shard", "2/3", "--threads", "1");
  expect(soffit("slab.yaml", "--out", "shards", "--merge", "elsewhere").status).toBe(0);
  expect(table("shards")).toBe(table("slab-results"));
});

it("notices a changed model", () => {
  writeFileSync(join(cwd, "wide.yaml"), edited(edited(SWEEP, "width: 4", "width: 8"), "to: 30", "to: 10"));
  const { stdout, stderr } = soffit("wide.yaml", "--out", "killed", "--json", "--threads", "1");
  expect(stderr).toContain("has changed");
  expect(JSON.parse(stdout).cases[0].values.reaction).toBeCloseTo((0.1 * 10 * 8) / 2, 8);
});

it("exits 2 when every case fails, and stores nothing under --json alone", () => {
  writeFileSync(join(cwd, "wrong.yaml"), edited(SWEEP, "width: 4", "widht: 4"));
  expect(soffit("wrong.yaml", "--json", "--threads", "1")).toMatchObject({
    status: 2,
    stdout: "",
    stderr: expect.stringContaining("wrong.yaml:8:25"),
  });
  expect(existsSync(join(cwd, "wrong-results"))).toBe(false);
});
