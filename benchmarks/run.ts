// `npm run bench`: Soffit beside its peers. docs/benchmarks.md gives the method.
import { availableParallelism, cpus } from "node:os";
import { Argument, Option } from "commander";
import { command, execute } from "../src/cli/command.js";
import { jsonText } from "../src/cli/emit.js";
import { writeFiles } from "../src/cli/write-files.js";
import { chapterText } from "../src/output/text.js";
import type { Part } from "./part.js";
import { browser } from "./parts/browser.js";
import { calculix } from "./parts/calculix.js";
import { ladder } from "./parts/ladder.js";
import { models } from "./parts/models.js";
import { permits } from "./parts/permits.js";
import { shells, startup, traffic } from "./parts/runs.js";
import { solvers } from "./parts/solvers.js";
import { sweep } from "./parts/sweep.js";
import { threads } from "./parts/threads.js";
import { chartFiles, record, type Report, reportChapter } from "./report.js";

/** Runs of several seconds vary little, so three of them are enough. */
function long(part: Part): Part {
  return (repeats) => part(Math.min(repeats, 3));
}

const PARTS: Record<string, Part> = {
  solvers,
  threads,
  calculix,
  startup,
  models,
  ladder: long(ladder),
  traffic: long(traffic),
  shells: long(shells),
  permits: long(permits),
  sweep: long(sweep),
  browser,
};
const NAMES = Object.keys(PARTS);

interface Flags {
  repeats: string;
  out: string;
  json?: boolean;
  record?: boolean;
}

function machine(): string {
  const cores = `${availableParallelism()} cores of ${cpus()[0]?.model.trim() ?? "an unknown processor"}`;
  return `${cores} (${process.platform} ${process.arch}), with Node ${process.versions.node}`;
}

/** A part that fails is reported, and the rest go on. */
async function runParts(names: string[], repeats: number): Promise<Report> {
  const report: Report = { machine: machine(), repeats, parts: {} };
  for (const name of names) {
    const started = performance.now();
    process.stderr.write(`${name}: running\n`);
    try {
      report.parts[name] = await PARTS[name](repeats);
      process.stderr.write(`${name}: done in ${Math.round((performance.now() - started) / 1000)} s\n`);
    } catch (error) {
      process.stderr.write(`${name}: ${String(error)}\n`);
      process.exitCode = 1;
    }
  }
  return report;
}

async function bench(names: string[], flags: Flags): Promise<void> {
  const report = await runParts(names.length > 0 ? names : NAMES, Number(flags.repeats));
  const chapter = reportChapter(report);
  process.stdout.write(flags.json ? jsonText(report) : `${chapterText(chapter)}\n`);
  writeFiles(flags.out, { "bench.json": jsonText(report), ...chartFiles(chapter) });
  if (flags.record) await record(report, NAMES);
}

await execute(
  command("npm run bench --", "Time Soffit beside other solvers", "npm run bench -- solvers --repeats 1")
    .addArgument(new Argument("[parts...]", "the parts to run (default: all)").choices(NAMES))
    .addOption(
      new Option("--repeats <n>", "give the medians of so many runs")
        .choices(["1", "3", "5", "9"])
        .default("5"),
    )
    .option("--out <dir>", "where to write bench.json and the plots", "bench-results")
    .option("--json", "print the results as JSON")
    .option("--record", "also put them into docs/benchmarks.md and benchmarks/results.json")
    .action(bench),
);
