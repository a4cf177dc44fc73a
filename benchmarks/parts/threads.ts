// The reference bridge on two threads, beside the most that the machine's second core gives to the same work.
import { interleave, type PartResult, ratio } from "../part.js";
import { phasesSideBySide, soffitPhases } from "../processes.js";

const PHASES = [
  ["Stepping", "step", 1.8],
  ["Factoring", "factor", 1.5],
] as const;

export function threads(repeats: number): PartResult {
  const { one, two, apart } = interleave(3 * repeats, {
    one: () => soffitPhases("reference"),
    two: () => soffitPhases("reference", 2),
    apart: () => phasesSideBySide("reference"),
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
        rows: PHASES.map(([label, phase]) => [
          label,
          ...[one.seconds, two.seconds, apart].map((seconds) => 1000 * seconds[phase]),
          one.seconds[phase] / two.seconds[phase],
          (2 * one.seconds[phase]) / apart[phase],
        ]),
        notes: [
          "Two separate runs never wait for each other, so their gain is about the most that this machine allows.",
        ],
      },
    ],
  };
}
