// Whole runs of the command, from its start to its last file.
import type { ModelKeys } from "../../src/bench/cases.js";
import { packageFile } from "../../src/cli/package-root.js";
import { atMost, interleave, type PartResult, ratio } from "../part.js";
import { caseKeys, modelFile, run, scratch, SOFFIT, soffitRun } from "../processes.js";

/** The reference bridge on 4 ft shells, about 2,000 equations, under its two static loads. */
export async function smallBridge(): Promise<ModelKeys> {
  const { traffic: _traffic, ...reference } = await caseKeys("reference");
  return { ...reference, mesh: { size: 4 } };
}

export async function startup(repeats: number): Promise<PartResult> {
  const small = modelFile("small", await smallBridge());
  const seconds = (...args: string[]): number => run(process.execPath, args).seconds;
  const timed = interleave(3 * repeats, {
    bare: () => seconds("-e", "0"),
    loaded: () => seconds(SOFFIT, "--version"),
    checked: () => seconds(SOFFIT, "check", small),
    small: () => seconds(SOFFIT, "run", small, "--threads", "1", "--out", scratch("small")),
    json: () => seconds(SOFFIT, "run", small, "--threads", "1", "--json"),
  });
  const stages = [
    ["node -e 0", "Starts Node", timed.bare],
    ["soffit --version", "Loads the program", timed.loaded],
    ["soffit check", "Reads, checks and meshes the model", timed.checked],
    ["soffit run --json", "Solves two load cases, and reads 55 girder sections", timed.json],
    ["soffit run", "Writes the report and the tables", timed.small],
  ] as const;
  return {
    targets: [ratio("A small model / node -e 0", [timed.small, timed.bare, "ms"], "at most", 6)],
    tables: [
      {
        name: "startup",
        title: "A small run, stage by stage",
        columns: [
          { label: "command" },
          { label: "what it adds" },
          { label: "time", unit: "ms" },
          { label: "times node -e 0" },
        ],
        rows: stages.map(([command, adds, time]) => [command, adds, 1000 * time, time / timed.bare]),
      },
    ],
  };
}

/** Probes of three responses each, spread evenly along the five girders. */
function girderProbes(count: number): ModelKeys {
  const probe = (k: number): ModelKeys => ({ girder: 1 + (k % 5), at: (120 * (k + 0.5)) / count });
  return Object.fromEntries(Array.from({ length: count }, (_, k) => [`probe${k + 1}`, probe(k)]));
}

export async function traffic(repeats: number): Promise<PartResult> {
  const whole = await caseKeys("reference");
  const { traffic: entries, loads, probes: _probes, ...bridge } = whole;
  const design = { traffic: { design: (entries as ModelKeys).design } };
  const running = (name: string, keys: ModelKeys): (() => ReturnType<typeof soffitRun>) => {
    const file = modelFile(name, { ...bridge, ...keys });
    return () => soffitRun(file);
  };
  const timed = interleave(repeats, {
    whole: running("whole", whole),
    still: running("still", { loads: { wheel: (loads as ModelKeys).wheel } }),
    design: running("design", design),
    // Every roadway has 120 responses: moment and shear at 55 tenth points, and 10 reactions.
    tenfold: running("tenfold", { ...design, probes: girderProbes((9 * 120) / 3) }),
    verdict: running("verdict", { checks: { strip: { roadway: [-17.5, 17.5], flangeWidth: "16 in" } } }),
  });
  const { still, tenfold } = timed;
  return {
    targets: [
      atMost("The reference bridge's whole run: memory", timed.whole.memory, "MB", 600),
      ratio(
        "HL-93 at all tenth points / one static case",
        [timed.design.seconds, still.seconds, "s"],
        "at most",
        3,
      ),
      ratio(
        "Ten times the responses: time in traffic",
        [tenfold.timings.traffic, timed.design.timings.traffic, "s"],
        "at most",
        10,
      ),
      atMost("Ten times the responses: memory", tenfold.memory, "MB", 1536),
      ratio(
        "The strip verdict / one static case",
        [timed.verdict.seconds, still.seconds, "s"],
        "at most",
        10,
      ),
    ],
  };
}

export function shells(repeats: number): PartResult {
  const [laboratory, bridge] = ["lab", "bridge"].map((name) =>
    packageFile("examples", `tide-mill-${name}.yaml`),
  );
  const timed = interleave(repeats, {
    laboratory: () => soffitRun(laboratory),
    bridge: () => soffitRun(bridge),
  });
  return {
    targets: Object.entries(timed).flatMap(([name, { seconds, memory }]) => [
      atMost(`Tide Mill ${name}, all shells: time`, seconds, "s", 60),
      atMost(`Tide Mill ${name}, all shells: memory`, memory, "MB", 3072),
    ]),
  };
}
