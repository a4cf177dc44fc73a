import fc from "fast-check";
import { describe, expect, test } from "vitest";
import { DeckSurface, patchLoad } from "../../src/analysis/deck-surface.js";
import { AppliedLoad } from "../../src/analysis/loads.js";
import { nodeHost } from "../../src/cli/node-host.js";
import { meshModel } from "../../src/mesh/index.js";
import { loadCase } from "../../src/model/loads.js";
import { readModel } from "../../src/model/read.js";
import { Kernel } from "../../src/solver/kernel.js";
import { expectWithin, girderBridge, results, section, slabBridge, tire } from "../support/bridges.js";

const kernel = await Kernel.create(nodeHost(1));

/** Force and centroid of nodal loads. */
function resultant(plan, eachForce) {
  let [force, x, y] = [0, 0, 0];
  eachForce(
    (node, value) =>
      ([force, x, y] = [force + value, x + value * plan[2 * node], y + value * plan[2 * node + 1]]),
  );
  return [force, x / force, y / force];
}

function resultantOn(deck, parts) {
  const mesh = meshModel(readModel(slabBridge({ deck })));
  const { forces } = new AppliedLoad(
    mesh,
    new DeckSurface(kernel, mesh.deck, mesh.plan),
    loadCase("load", parts),
  );
  return resultant(mesh.plan, (add) =>
    forces.forEach((force, dof) => dof % 6 === 2 && add((dof - 2) / 6, -force)),
  );
}

const expectSame = (actual, expected) =>
  expected.forEach((value, k) => expect(actual[k]).toBeCloseTo(value, 9));

describe("a wheel keeps the force and centroid of its part on the deck", () => {
  test.each([
    ["on a node", { skew: 45 }, tire(120, 6), [16, 120, 6]],
    ["on an edge between elements", {}, tire(120, 0), [16, 120, 0]],
    ["half off the side", { skew: 30 }, tire(150, 90), [8, 150, 85]],
    ["half off the end", {}, tire(0, 10), [8, 2.5, 10]],
    // At 45° the acute corner (−90, −90) leaves a triangle of 10 × 10 under a 20 × 20 patch.
    [
      "on a skew corner",
      { skew: 45 },
      { at: [-90, -90], size: [20, 20], force: 16 },
      [2, -90 + 20 / 3, -90 + 10 / 3],
    ],
  ])("%s", (_, deck, patch, expected) => expectSame(resultantOn(deck, { patches: [patch] }), expected));

  test("anywhere on a fanned mesh", () => {
    const between = (min, max) => fc.double({ min, max, noNaN: true });
    fc.assert(
      fc.property(
        between(80, 160),
        between(-60, 60),
        between(0.5, 50),
        between(0.5, 50),
        (x, y, along, across) => {
          expectSame(
            resultantOn({ skew: [25, -20] }, { patches: [{ at: [x, y], size: [along, across], force: 7 }] }),
            [7, x, y],
          );
        },
      ),
      { seed: 2, numRuns: 40 },
    );
  });

  test("on triangles of either winding", () => {
    const plan = Float64Array.from([0, 0, 40, 0, 40, 30, 0, 30]);
    const surface = new DeckSurface(
      kernel,
      { cells: Int32Array.from([0, 1, 2, -1, 0, 3, 2, -1]), curvature: 0 },
      plan,
    );
    const { dofs: nodes, weights } = surface.nodalLoads(patchLoad(tire(21, 14)));
    expectSame(
      resultant(plan, (add) => nodes.forEach((node, k) => add(node, weights[k]))),
      [16, 21, 14],
    );
  });
});

test.each([
  ["across the elements", [40, -50], [200, 70]],
  ["along a mesh line", [40, 6], [200, 6]],
])("a line load %s counts once", (_, from, to) => {
  const length = Math.hypot(to[0] - from[0], to[1] - from[1]);
  expectSame(resultantOn({ skew: 20 }, { lines: [{ from, to, intensity: 0.5 }] }), [
    0.5 * length,
    120,
    (from[1] + to[1]) / 2,
  ]);
});

test("self-weight is that of the slab, its regions, the girders and the barriers", async () => {
  const model = girderBridge({
    deck: { skew: 25, regions: { thick: { along: [0, 240], across: [100, 144], slab: { thickness: 11 } } } },
    barriers: { rail: { y: -138, section: { ...section, A: 300 }, offset: -15 } },
    loads: { self: { selfWeight: true } },
  });
  const concrete = 720 * 288 * 8 + 240 * 44 * 3 + 720 * 300;
  expectWithin(
    (await results(model)).cases.self.equilibrium.reactions,
    (0.15 * concrete + 0.49 * 3 * 720 * 44) / 1728,
    1e-9,
  );
});

test("a combination is the factored sum of its cases", async () => {
  const loads = { dead: { pressure: 0.001 }, wheel: { patches: [tire(300, 40)] } };
  const both = { pressure: 0.00125, patches: [tire(300, 40, 28)] };
  const probes = { bay: { at: [300, 40] }, middle: { girder: 2, at: 350 } };
  const { cases } = await results(
    girderBridge({
      loads: { ...loads, both },
      combinations: { strength: { dead: 1.25, wheel: 1.75 } },
      probes,
    }),
  );
  for (const key of ["deflection", "my", "m1"])
    expectWithin(cases.strength.probes.bay[key], cases.both.probes.bay[key], 1e-9);
  expectWithin(cases.strength.probes.middle.moment, cases.both.probes.middle.moment, 1e-9);
  expectWithin(cases.strength.extremes.my.min.value, cases.both.extremes.my.min.value, 1e-9);
});
