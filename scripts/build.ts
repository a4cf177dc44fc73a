// Builds dist/. Name parts to build only those: `npm run build -- kernel`.
import { execFileSync } from "node:child_process";
import { mkdirSync, renameSync, rmSync } from "node:fs";
import { build } from "esbuild";
import { commandBytecode, commandLauncher, commandScript } from "./build-command.js";

async function kernel(): Promise<void> {
  const asc = await import("assemblyscript/asc");
  for (const [target, file] of [
    ["plain", "kernel"],
    ["shared", "kernel-shared"],
  ]) {
    const draft = `dist/${file}.${process.pid}.wasm`;
    const { error } = await asc.main(["--target", target, "--outFile", draft], { stderr: process.stderr });
    if (error) throw error;
    renameSync(draft, `dist/${file}.wasm`);
  }
}

const forNode = {
  bundle: true,
  platform: "node",
  format: "esm",
  target: "node20",
  outdir: "dist",
  logLevel: "warning",
  // Bundled CommonJS packages still call require() for Node's own modules.
  banner: {
    js: 'import { createRequire as requireFrom } from "node:module"; const require = requireFrom(import.meta.url);',
  },
} as const;

async function worker(): Promise<void> {
  await build({ ...forNode, entryPoints: { worker: "src/cli/worker.ts" } });
}

async function program(): Promise<void> {
  rmSync("dist/chunks", { recursive: true, force: true });
  await build({
    ...forNode,
    entryPoints: {
      index: "src/index.ts",
      "sweep-worker": "src/cli/sweep-worker.ts",
    },
    splitting: true,
    chunkNames: "chunks/[name]-[hash]",
  });
  await commandScript();
  await commandLauncher();
}

async function viewer(): Promise<void> {
  await (await import("./build-viewer.js")).buildViewer();
}

async function types(): Promise<void> {
  execFileSync(process.execPath, ["node_modules/typescript/bin/tsc", "-p", "scripts/tsconfig.types.json"], {
    stdio: "inherit",
  });
}

const parts: Record<string, () => Promise<void>> = {
  kernel,
  worker,
  program,
  viewer,
  types,
  bytecode: commandBytecode,
};
const asked = process.argv.slice(2);
mkdirSync("dist", { recursive: true });
for (const name of asked.length > 0 ? asked : Object.keys(parts)) await parts[name]();
