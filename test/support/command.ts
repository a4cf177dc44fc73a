import { spawnSync } from "node:child_process";
import { mkdtempSync, rmSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { join, resolve } from "node:path";
import { onTestFinished } from "vitest";

export const SOFFIT = resolve("dist/soffit.cjs");

/** A folder that holds `files`, and is removed when the test ends. */
export function scratchFolder(files = {}) {
  const folder = mkdtempSync(join(tmpdir(), "soffit-test-"));
  onTestFinished(() => rmSync(folder, { recursive: true, force: true }));
  for (const [name, content] of Object.entries(files)) {
    writeFileSync(
      join(folder, name),
      typeof content === "string" ? content : JSON.stringify(content, null, 1),
    );
  }
  return folder;
}

/** Runs the built command in a folder. */
export function soffit(cwd, ...args) {
  return spawnSync(process.execPath, [SOFFIT, ...args], { cwd, encoding: "utf8", maxBuffer: 2 ** 28 });
}
