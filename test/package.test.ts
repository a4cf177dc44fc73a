import { execFileSync } from "node:child_process";
import { cpSync, existsSync, mkdirSync, readdirSync, readFileSync, renameSync, symlinkSync } from "node:fs";
import { join } from "node:path";
import { expect, test } from "vitest";
import { scratchFolder } from "./support/command.js";
import { followPage } from "./support/manual.js";

test("the packed package, away from the checkout, follows the tutorial", async () => {
  const folder = scratchFolder();
  // Some versions of npm rebuild on `pack` whatever they are told, so a copy with no scripts is packed.
  const copy = scratchFolder({
    "package.json": { ...JSON.parse(readFileSync("package.json", "utf8")), scripts: {} },
  });
  for (const part of ["dist", "docs", "examples"]) cpSync(part, join(copy, part), { recursive: true });
  execFileSync("npm", ["pack", "--silent", "--pack-destination", folder], { cwd: copy });
  execFileSync("tar", ["-xzf", readdirSync(folder)[0]], { cwd: folder });
  const installed = join(folder, "node_modules", "soffit");
  mkdirSync(join(folder, "node_modules"));
  renameSync(join(folder, "package"), installed);
  symlinkSync(join(installed, "dist", "soffit.cjs"), join(folder, "soffit"));
  for (const file of ["kernel.wasm", "types/index.d.ts"])
    expect(existsSync(join(installed, "dist", file)), file).toBe(true);
  await followPage("docs/tutorial.md", folder, folder);
});

test("the library exports what it promises, and no more", async () => {
  expect(Object.keys(await import("../dist/index.js")).sort()).toEqual(["InputError", "run", "runFile"]);
});
