import { extname } from "node:path";
import { Analysis, type Model } from "../analysis/analysis.js";
import { InputError } from "../errors.js";
import { meshModel } from "../mesh/index.js";
import type { Mesh } from "../mesh/mesh.js";
import type { Solver } from "../output/exchange/inp-cards.js";
import { inpLines } from "../output/exchange/inp.js";
import { mtxLines } from "../output/exchange/mtx.js";
import { vtuLines } from "../output/exchange/vtu.js";
import { printable } from "../output/text.js";
import { solveCases } from "../run/loading.js";
import { located } from "../run/located.js";
import { Kernel } from "../solver/kernel.js";
import { quote, suggest } from "../units/suggest.js";
import { jsonText, warn } from "./emit.js";
import { nodeHost } from "./node-host.js";
import { loadModelFile } from "./read-model.js";
import { refuseOverwriting, writeLines } from "./write-lines.js";

type Format = "inp" | "vtu" | "mtx";

export interface ExportOptions {
  format?: Format;
  out: string;
  solver?: Solver;
  case?: string[];
  json?: boolean;
}

function formatOf({ format, out, solver, case: cases }: ExportOptions): Format {
  const chosen = format ?? (["inp", "vtu", "mtx"] as const).find((known) => extname(out) === `.${known}`);
  if (!chosen) throw new InputError(`--format: ${quote(out)} does not tell it; give inp, vtu or mtx`);
  if (solver && chosen !== "inp") throw new InputError(`--solver: only an inp file has one; remove it`);
  if (cases && chosen === "mtx") throw new InputError("--case: an mtx file holds no loads; remove it");
  return chosen;
}

/** The loads to export, in the model's order. Only results can be combined. */
function caseNames({ loads, combinations }: Model, format: Format, wanted?: string[]): string[] {
  const carried = { inp: loads, vtu: [...loads, ...combinations], mtx: [] }[format].map(({ name }) => name);
  const unknown = wanted?.find((name) => !carried.includes(name));
  if (unknown !== undefined)
    throw new InputError(`--case: ${quote(unknown)} is not among the loads; ${suggest(unknown, carried)}`);
  return carried.filter((name) => wanted?.includes(name) ?? true);
}

function omissions({ traffic, combinations, loads }: Model, format: Format): string[] {
  if (format === "mtx") return [];
  return [
    ...traffic.map(
      ({ name }) => `traffic.${name} is not exported; to check one of its placements, add that as a load`,
    ),
    ...(format === "inp" ? combinations : []).map(
      ({ name }) => `combinations.${name} is not exported; add up the steps instead`,
    ),
    ...(loads.length === 0 ? ["the model has no loads, so only its structure is exported"] : []),
  ];
}

async function writeResults(model: Model, names: string[], out: string): Promise<Mesh> {
  const analysis = await Analysis.create(model, nodeHost());
  try {
    const solved = (await solveCases(analysis)).filter(({ name }) => names.includes(name));
    writeLines(out, vtuLines(analysis, new Map(solved.map(({ name, state }) => [name, state]))));
    return analysis.mesh;
  } finally {
    analysis.close();
  }
}

async function write(model: Model, format: Format, names: string[], options: ExportOptions): Promise<Mesh> {
  if (format === "vtu") return writeResults(model, names, options.out);
  const mesh = meshModel(model);
  const loads = model.loads.filter(({ name }) => names.includes(name));
  const kernel = await Kernel.create(nodeHost(1));
  writeLines(
    options.out,
    format === "inp"
      ? inpLines(model, mesh, kernel, loads, options.solver ?? "calculix")
      : mtxLines(mesh.structure, kernel, model.units),
  );
  return mesh;
}

export async function exportModel(file: string, options: ExportOptions): Promise<void> {
  const format = formatOf(options);
  const model = loadModelFile(file);
  refuseOverwriting(options.out, file);
  const cases = caseNames(model, format, options.case);
  const mesh = await located(model, () => write(model, format, cases, options));
  const warnings = [...model.warnings, ...mesh.warnings, ...omissions(model, format)];
  const nodes = mesh.structure.headings.length;
  const loads = cases.length > 0 ? `; loads: ${cases.join(", ")}` : "";
  warn(warnings);
  process.stdout.write(
    options.json
      ? jsonText({
          version: 1,
          units: model.units,
          warnings,
          format,
          file: options.out,
          mesh: { nodes },
          cases,
        })
      : printable(`Wrote ${options.out} in ${model.units}: ${nodes} nodes${loads}.\n`),
  );
}
