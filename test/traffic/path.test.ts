import { describe, expect, test } from "vitest";
import { loadCase } from "../../src/model/loads.js";
import { DECK_FIELDS } from "../../src/model/model.js";
import { pathFields } from "../../src/traffic/path-fields.js";
import { pathPlacement } from "../../src/traffic/placement.js";
import { analyze, expectWithin, girderBridge, results } from "../support/bridges.js";

const crossing = (step, vehicle = "HS20") =>
  girderBridge({
    deck: { skew: 30, spans: [360] },
    traffic: { crossing: { vehicle, path: 30, step, impact: 0.1 } },
  });

describe("the whole-field envelope", () => {
  test.each([
    ["axles share solves", 42],
    ["they cannot", 47.3],
  ])("is that of the static cases, step by step, when %s", async (_, step) => {
    const analysis = await analyze(crossing(step));
    const [traffic] = analysis.model.traffic;
    const { positions, envelope } = await pathFields(analysis, traffic);
    const states = [];
    for (const position of positions) {
      const { patches } = pathPlacement(traffic.vehicle, { ...position, y: 30 }, 0.1);
      states.push(await analysis.solve(loadCase("step", { patches })));
    }
    expect(Math.min(...states.map((state) => state.applied))).toBeLessThan(18);
    for (const field of DECK_FIELDS) {
      for (const [bound, pick] of [
        ["max", Math.max],
        ["min", Math.min],
      ]) {
        const { values, positions: governing } = envelope[field][bound];
        const errors = Array.from(values, (value, site) => {
          const all = states.map((state) => state.fields[field][site]);
          return Math.abs(value - pick(0, ...all)) + Math.abs(value - (all[governing[site]] ?? 0));
        });
        expect(Math.max(...errors)).toBeLessThan(1e-7 * Math.max(...envelope[field].max.values));
      }
    }
  });

  test.each([true, false])("is the same on one thread and two (shared memory: %s)", async (sharesMemory) => {
    const single = await analyze(crossing(6));
    const double = await single.constructor.create(single.model, {
      ...single.host,
      threads: 2,
      sharesMemory,
    });
    const [traffic] = single.model.traffic;
    expect(await pathFields(double, traffic, 2).finally(() => double.close())).toEqual(
      await pathFields(single, traffic, 1),
    );
  });
});

describe("on a deck that acts as one beam", () => {
  const L = 720;
  const beam = (step, probes) =>
    girderBridge({
      deck: { width: 120 },
      girders: { count: 2, spacing: 72 },
      traffic: { crossing: { vehicle: "HS20", path: 0, step } },
      probes,
    });

  test.each([12, 77.7])("peak moment and shear are found on both sides, with a step of %d", async (step) => {
    const { middle, end } = (
      await results(beam(step, { middle: { girder: 1, at: L / 2 }, end: { girder: 1, at: 0 } }))
    ).traffic.crossing.probes;
    // Each girder takes half. A 10-in tire takes 17.5 off the peak moment at best, and stands 5 in clear of the section for shear.
    const shearAt = (x) => (32 * (L - x - 5) + 32 * (L - x - 173) + 8 * (L - x - 341)) / L / 2;
    expectWithin(middle.moment.max.value, (32 * 180 + 40 * 96 - 17.5) / 2, 1e-3);
    expectWithin(middle.shear.max.value, shearAt(L / 2), 1e-6);
    expectWithin(middle.shear.min.value, -shearAt(L / 2), 1e-6);
    expectWithin(end.shear.max.value, shearAt(0), 1e-6);
  });

  test("a step too short to finish is refused", async () => {
    await expect(results(beam(1e-6))).rejects.toThrow(
      /traffic\.crossing\.step: .*past the limit.*use a step of/,
    );
  });
});

test("a governing placement replays to its envelope value", async () => {
  const model = { ...crossing(12), probes: { bay: { at: [200, 50] } } };
  const { probes, extremes } = (await results(model)).traffic.crossing;
  const loads = {
    probe: { placement: probes.bay.my.max.placement },
    field: { placement: extremes.my.min.placement },
  };
  const { cases } = await results({ ...model, loads });
  expectWithin(cases.probe.probes.bay.my, probes.bay.my.max.value, 1e-7);
  expectWithin(cases.field.extremes.my.min.value, extremes.my.min.value, 1e-7);
});

test("traffic entries that share their influence surfaces give what each gives alone", async () => {
  const traffic = {
    left: { vehicle: "HS20", path: -60, step: 48 },
    design: { vehicle: "HL-93", roadway: [-130, 130] },
    right: { vehicle: "H20", path: 40, step: 60 },
  };
  const bridge = (entries) => results(girderBridge({ traffic: entries, probes: { bay: { at: [300, 40] } } }));
  const together = (await bridge(traffic)).traffic;
  expect(Object.keys(together)).toEqual(Object.keys(traffic));
  for (const [name, entry] of Object.entries(traffic))
    expect(together[name]).toEqual((await bridge({ [name]: entry })).traffic[name]);
});
