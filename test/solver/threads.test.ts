import { expect, onTestFinished, test, vi } from "vitest";
import { analyze, girderBridge } from "../support/bridges.js";

async function fineBridge(threads) {
  const analysis = await analyze(girderBridge({ mesh: { size: 4 } }), threads);
  onTestFinished(() => analysis.close());
  return analysis.system;
}

/** Unit forces on 45 scattered nodes, each read at all 45: a flexibility matrix. */
function flexibility(system) {
  const dofs = Int32Array.from({ length: 45 }, (_, k) => 6 * (100 + 283 * k) + 2);
  return system.solveRows(
    Array.from(dofs, (dof) => ({ dofs: [dof], weights: [1] })),
    dofs,
  );
}

test("loads that are shared among threads come out with the same bits, and obey reciprocity", async () => {
  const [single, shared] = [await fineBridge(1), await fineBridge(3)];
  const expected = flexibility(single);
  expected.forEach((row, i) => row.forEach((value, j) => expect(value).toBeCloseTo(expected[j][i], 9)));
  const call = vi.spyOn(shared.pool, "call");
  // Workers that come late to one job meet the next.
  for (let job = 0; job < 6; job++) expect(flexibility(shared)).toEqual(expected);
  expect(call).toHaveBeenCalledTimes(12);
  shared.close();
  expect(flexibility(shared)).toEqual(expected);
});
