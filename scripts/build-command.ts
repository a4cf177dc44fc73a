// Builds the command as src/cli/cached-program.ts loads it.
import { execFileSync } from "node:child_process";
import { createHash } from "node:crypto";
import { chmodSync, mkdtempSync, renameSync, rmSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { build, type Plugin } from "esbuild";

/** esbuild escapes strings, but leaves regular expressions and tagged templates as they were written. */
function asAscii(script: string): string {
  return script.replace(
    /[\u0080-\uffff]/g,
    (unit) => `\\u${unit.charCodeAt(0).toString(16).padStart(4, "0")}`,
  );
}

/** Node takes some milliseconds to load each of these, and most runs use none. Each is loaded at its first use. */
const LAZY_EXPORTS: Record<string, string[]> = {
  child_process: ["fork", "spawn"],
  readline: ["clearLine", "clearScreenDown", "cursorTo", "moveCursor"],
  worker_threads: ["Worker"],
};

const LAZY_BUILTINS: Plugin = {
  name: "lazy-builtins",
  setup({ onResolve, onLoad }) {
    onResolve(
      { filter: new RegExp(`^(node:)?(${Object.keys(LAZY_EXPORTS).join("|")})$`) },
      ({ path, namespace }) =>
        namespace === "lazy"
          ? { path, external: true }
          : { path: path.replace("node:", ""), namespace: "lazy" },
    );
    onLoad({ filter: /./, namespace: "lazy" }, ({ path }) => {
      const standIn = (name: string): string =>
        `export function ${name}(...args) {
          const real = require("node:${path}").${name};
          return new.target ? new real(...args) : real(...args);
        }`;
      return { contents: LAZY_EXPORTS[path].map(standIn).join("\n") };
    });
  },
};

/** The package's bin. It is CommonJS, since Node's loader of ES modules takes a third as long again to start. */
export async function commandLauncher(): Promise<void> {
  await build({
    entryPoints: ["src/cli/launch.ts"],
    outfile: "dist/soffit.cjs",
    bundle: true,
    platform: "node",
    format: "cjs",
    target: "node20",
    define: { "import.meta.url": "scriptUrl" },
    banner: { js: '"use strict"; const scriptUrl = require("node:url").pathToFileURL(__filename).href;' },
    logLevel: "warning",
  });
  // For scripts that start the command as dist/soffit.js.
  writeFileSync("dist/soffit.js", '#!/usr/bin/env node\nimport "./soffit.cjs";\n');
  for (const file of ["dist/soffit.cjs", "dist/soffit.js"]) chmodSync(file, 0o755);
}

/** The whole command, as a script whose value is a function of `require` and its own address. */
export async function commandScript(): Promise<void> {
  const { outputFiles } = await build({
    entryPoints: ["src/cli/main.ts"],
    bundle: true,
    platform: "node",
    format: "cjs",
    target: "node20",
    minifyWhitespace: true,
    minifySyntax: true,
    plugins: [LAZY_BUILTINS],
    lineLimit: 200,
    supported: { "dynamic-import": false },
    define: { "import.meta.url": "scriptUrl" },
    logLevel: "warning",
    write: false,
  });
  const body = `(function (require, scriptUrl) { "use strict";\n${asAscii(outputFiles[0].text)}\n})`;
  const draft = `dist/program.${process.pid}.cjs`;
  writeFileSync(draft, `// ${createHash("sha256").update(body).digest("hex")}\n${body}`);
  renameSync(draft, "dist/program.cjs");
}

/** V8 compiles a function when it is first called, so the bytecode is taken after a run. It needs the rest built. */
export async function commandBytecode(): Promise<void> {
  const out = mkdtempSync(join(tmpdir(), "soffit-build-"));
  const run = ["run", "examples/starters/girder.yaml", "--threads", "1", "--out", out];
  try {
    execFileSync(process.execPath, ["--import", "tsx", "scripts/save-bytecode.ts", ...run], {
      stdio: "pipe",
    });
  } finally {
    rmSync(out, { recursive: true, force: true });
  }
}
