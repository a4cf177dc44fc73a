import { expect, test } from "vitest";
import { analyze, materials, slabBridge } from "../support/bridges.js";

/** Triangles around a hub. The rim cuts every ring short, so each patch takes in the whole fan. */
function fan(count) {
  const rim = Array.from({ length: count }, (_, k) => (2 * Math.PI * k) / count);
  const byRim = (entry) => Object.fromEntries(rim.map((angle, k) => [`r${k}`, entry(angle, k)]));
  return {
    units: "kip-in",
    materials,
    nodes: { hub: [0, 0, 0], ...byRim((angle) => [100 * Math.cos(angle), 100 * Math.sin(angle), 0]) },
    shells: byRim((_, k) => ({
      nodes: ["hub", `r${k}`, `r${(k + 1) % count}`],
      material: "concrete",
      thickness: 8,
    })),
    supports: byRim(() => "pinned"),
  };
}

test.each([
  ["an even mesh", slabBridge({ deck: { skew: 30 } })],
  ["a mesh that changes from cell to cell", slabBridge({ deck: { skew: [0, 35] }, mesh: undefined })],
  ["patches far larger than usual", fan(48)],
])("patch fits give the slopes of a plane on %s", async (_, model) => {
  const { recovery, sites, mesh } = await analyze(model);
  const plane = (site) => 5 + 3 * mesh.plan[2 * sites.node[site]] - 7 * mesh.plan[2 * sites.node[site] + 1];
  let worst = 0;
  for (let site = 0; site < sites.count; site++) {
    const errors = [-3, 7];
    recovery.slopeTerms(site, (other, ...weights) =>
      weights.forEach((weight, axis) => (errors[axis] += weight * plane(other))),
    );
    worst = Math.max(worst, Math.hypot(...errors));
  }
  expect(sites.count).toBeGreaterThan(48);
  expect(worst).toBeLessThan(1e-6);
});
