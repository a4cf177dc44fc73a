// The reference bridge on two threads, beside the most that the machine's second core gives to the same work.
import { interleave, type PartResult, ratio } from "../part.js";
import { caseKeys, modelFile, phasesSideBySide, soffitPhases } from "../processes.js";

const PHASES = [
  ["Stepping", "step", 1.8],
  ["Factoring", "factor", 1.5],
] as const;

/** The same truck in 3 in steps: four times the positions, for the same start-up. */
async function longCrossing(): Promise<string> {
  const crossing = { vehicle: "HS20", path: 4, step: "3 in" };
  return modelFile("long-crossing", { ...(await caseKeys("reference")), traffic: { crossing } });
}

export async function threads(repeats: number): Promise<PartResult> {
  const long = await longCrossing();
  const { one, two, apart, longOne, longTwo } = interleave(3 * repeats, {
    one: () => soffitPhases("reference"),
    two: () => soffitPhases("reference", 2),
    apart: () => phasesSideBySide("reference"),
    longOne: () => soffitPhases(long).seconds.step,
    longTwo: () => soffitPhases(long, 2).seconds.step,
  });
  const inMilliseconds = ["one thread", "two threads", "two runs at once, each"].map((label) => ({
    label,
    unit: "ms",
  }));
  return {
    targets: [
      ...PHASES.map(([label, phase, reach]) =>
        ratio(
          `${label}: one thread / two`,
          [one.seconds[phase], two.seconds[phase], "ms"],
          "at least",
          reach,
        ),
      ),
      ratio("Memory: two threads / one", [two.memory, one.memory, "MB"], "at most", 1.25),
    ],
    tables: [
      {
        name: "threads",
        title: "What a second core gives",
        columns: [
          { label: "phase" },
          ...inMilliseconds,
          { label: "gain of two threads" },
          { label: "gain of two runs" },
        ],
        rows: [
          ...PHASES.map(([label, phase]) => [
            label,
            ...[one.seconds, two.seconds, apart].map((seconds) => 1000 * seconds[phase]),
            one.seconds[phase] / two.seconds[phase],
            (2 * one.seconds[phase]) / apart[phase],
          ]),
          [
            "Stepping four times as many positions",
            1000 * longOne,
            1000 * longTwo,
            null,
            longOne / longTwo,
            null,
          ],
        ],
        notes: [
          "Two separate runs never wait for each other, so their gain is about the most that this machine allows.",
        ],
      },
    ],
  };
}
