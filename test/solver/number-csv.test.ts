import fc from "fast-check";
import { expect, test } from "vitest";
import { nodeHost } from "../../src/cli/node-host.js";
import { Kernel } from "../../src/solver/kernel.js";
import { numberCsv } from "../../src/solver/number-csv.js";

const kernel = await Kernel.create(nodeHost(1));
const text = (...columns) =>
  new TextDecoder().decode(
    numberCsv(
      kernel,
      columns.map((values, k) => ({ heading: `c${k}`, values: Float64Array.from(values), unit: 1 })),
    ),
  );

test("writes plain decimals, and leaves NaN empty", () => {
  expect(text([1.5, -0.025, 0, 9.9999999], [1200, NaN, -1e-9, -3])).toBe(
    "c0,c1\n1.5,1200\n-0.025,\n0,0\n10,-3\n",
  );
});

test("reads back to seven digits of the column's largest value", () => {
  const column = fc.array(fc.double({ min: -1, max: 1, noNaN: true }), { minLength: 1 });
  fc.assert(
    fc.property(column, fc.integer({ min: -12, max: 12 }), (fractions, power) => {
      const values = [1, ...fractions].map((fraction) => fraction * 10 ** power);
      const read = text(values).trim().split("\n").slice(1).map(Number);
      expect(read).toHaveLength(values.length);
      values.forEach((value, k) =>
        expect(Math.abs(read[k] - value)).toBeLessThanOrEqual(5.1e-7 * 10 ** power),
      );
    }),
    { seed: 7 },
  );
});

test("writes every row of a table that is longer than one block", () => {
  const whole = Array.from({ length: 9000 }, (_, k) => k - 4500);
  expect(
    text(
      whole,
      whole.map((k) => k / 4),
    ),
  ).toBe(`c0,c1\n${whole.map((k) => `${k},${k / 4}\n`).join("")}`);
});
