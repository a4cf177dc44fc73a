import * as z from "zod";
import { once } from "../../../once.js";
import { material, oneOrMore } from "../common.js";
import { interval, length, nonNegative, positive, ratio } from "../quantity.js";
import { category, impact } from "./fatigue.js";

const rigidities = once(() =>
  z
    .strictObject({
      strong: positive("plateRigidity").describe("Along the main bars, per unit width."),
      weak: positive("plateRigidity").describe("Across them."),
    })
    .meta({ id: "gridRigidities", description: "One state of a grid deck." }),
);

const barKeys = {
  area: positive("area").describe("Of one bar."),
  spacing: length("positive").describe("Center to center."),
};

const otherBars = once(() =>
  z
    .strictObject({
      ...barKeys,
      inertia: nonNegative("inertia").prefault(0).describe("Of one bar, about its own centroid."),
      height: length("nonNegative").describe("Of the bar's centroid above the bottom of the main bars."),
    })
    .meta({ id: "gridBars", description: "One layer of a grid deck's lesser bars." }),
);

const grid = once(() =>
  z.strictObject({
    material: material().describe("The bars' steel; its `fy` gives the yield moments."),
    mainBars: z
      .strictObject({
        ...barKeys,
        inertia: positive("inertia").describe("Of one bar, about its own centroid."),
        depth: length("positive").describe("Of the bar."),
        height: length("positive")
          .optional()
          .describe("Of its centroid above its bottom. Default: half the depth."),
      })
      .describe("The bars that span between the supports."),
    supplementalBars: oneOrMore(otherBars(), 10).optional().describe("Other bars parallel to the main ones."),
    crossBars: oneOrMore(otherBars(), 10).describe("Bars square to the main ones."),
    fill: z
      .strictObject({
        material: material().describe("The concrete."),
        depth: length("nonNegative").describe(
          "Below the top of the main bars: their whole depth for a filled grid, 0 for an unfilled one.",
        ),
        overfill: length("nonNegative")
          .prefault(0)
          .describe("Above the top of the main bars, less any sacrificial wearing surface."),
      })
      .optional()
      .describe("Concrete that acts with the bars."),
  }),
);

export const gridDeckSchema = once(() =>
  z.strictObject({
    bars: z
      .enum(["transverse", "parallel"])
      .optional()
      .describe("How the main bars run, relative to the traffic. Default: the way that the slab is stiffer."),
    span: length("positive")
      .optional()
      .describe("L in the equations. Default: the longest way between the main bars' supports."),
    continuous: z
      .boolean()
      .optional()
      .describe("Makes C 0.8 in place of 1. Default: whether the bars pass over a support."),
    cracked: rigidities().optional().describe("Default: from `grid`, or else the slab's `rigidity`."),
    uncracked: rigidities().optional().describe("Default: from `grid`, or else this state is left out."),
    grid: grid()
      .optional()
      .describe(
        "The bars and the fill, which give the rigidities, the yield moments and the section modulus.",
      ),
    yieldMoment: positive("momentPerWidth")
      .optional()
      .describe("At first yield of the main bars in sagging."),
    hoggingYieldMoment: positive("momentPerWidth")
      .optional()
      .describe("Likewise in hogging, as a magnitude."),
    sectionModulusPerWidth: positive("area")
      .optional()
      .describe("In hogging, at the welds on top of the main bars: 12 in3/ft. Fatigue needs it."),
    category: category.optional().describe("Of those welds. Default C."),
    adtt: ratio("positive")
      .optional()
      .describe("Trucks a day in one lane. Without it, fatigue is checked for an infinite life."),
    designLife: ratio("positive").optional().describe("In years. Default 75."),
    deflectionLimit: ratio("positive")
      .optional()
      .describe("The span over the deflection allowed. Default 800."),
    roadway: interval()
      .optional()
      .describe(
        "The y of the two curbs. Default: those of the model's traffic, or else 21 in inside each edge.",
      ),
    impact: impact.optional().describe("In the finite-element values. Default 33%."),
    loadFactor: ratio("positive").optional().describe("On the finite-element moments. Default 1.75."),
    presence: oneOrMore(ratio("positive"), 20)
      .optional()
      .describe("In the finite-element values, for 1, 2, … lanes. Default [1.2, 1, 0.85, 0.65]."),
  }),
);

export type GridDeckSettings = z.output<ReturnType<typeof gridDeckSchema>>;
export type GridSettings = z.output<ReturnType<typeof grid>>;
