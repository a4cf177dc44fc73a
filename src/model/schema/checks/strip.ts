import * as z from "zod";
import { once } from "../../../once.js";
import { name, oneOrMore } from "../common.js";
import { interval, length, ratio } from "../quantity.js";
import { loadingSchema } from "../vehicle.js";

const loadNames = (): z.ZodOptional<z.ZodType<string[]>> =>
  z.union([z.tuple([]), oneOrMore(name())]).optional();
const extremes = (): z.ZodOptional<z.ZodType<[number, number]>> =>
  z.tuple([ratio("positive"), ratio("nonNegative")]).optional();

/** `checks.deck` has these keys too, and takes from `checks.strip` any that it leaves out. */
export const stripSchema = once(() =>
  z.strictObject({
    vehicle: loadingSchema()
      .optional()
      .describe("The traffic; only its axles act on the deck. Default: HL-93, truck and tandem."),
    roadway: interval()
      .optional()
      .describe(
        "The y of the two curbs. Default: those of the model's traffic, or else 21 in inside each edge.",
      ),
    overload: z
      .boolean()
      .optional()
      .describe(
        "Strength II: makes the defaults one lane, no presence factor, no impact and a live-load factor of 1.35.",
      ),
    impact: ratio("nonNegative").optional().describe("The dynamic allowance. Default 33%."),
    lanes: z
      .int()
      .min(1)
      .max(20)
      .optional()
      .describe("The most lanes loaded at once. Default: as many as fit."),
    presence: oneOrMore(ratio("positive"), 20)
      .optional()
      .describe("Multiple presence factors for 1, 2, … lanes. Default [1.2, 1, 0.85, 0.65]."),
    section: length("nonNegative")
      .optional()
      .describe(
        "From a girder's centerline to the design section for hogging. Default: from the girder's shape.",
      ),
    flangeWidth: length("positive")
      .optional()
      .describe("Of the girders' top flange: sets the design section where the girders have no shape."),
    dead: loadNames().describe("The entries of `loads` that are permanent. Default: the slab's own weight."),
    wearing: loadNames().describe(
      "Those that are wearing surface (DW). Default: the permanent loads that hold only pressures.",
    ),
    factors: z
      .strictObject({
        dead: extremes().describe("Where DC adds, and where it relieves. Default [1.25, 0.9]."),
        wearing: extremes().describe("Likewise for DW. Default [1.5, 0.65]."),
        live: ratio("positive").optional().describe("Default 1.75."),
      })
      .optional()
      .describe("Load factors."),
    spans: oneOrMore(z.int().min(1))
      .optional()
      .describe("The spans to examine, counted from 1. Default: all."),
    endDistance: length("positive")
      .optional()
      .describe("How far inside each support line a span's ends are read. Default 1 ft."),
    averageOver: length("nonNegative")
      .optional()
      .describe(
        "Averages finite-element moments over this length along the traffic. Default 0: peak values.",
      ),
    tolerance: ratio("positive")
      .optional()
      .describe("The mesh is refined until the error left is below this. Default 2%."),
  }),
);

export type StripSettings = z.output<ReturnType<typeof stripSchema>>;
