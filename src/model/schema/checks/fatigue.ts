import * as z from "zod";
import { once } from "../../../once.js";
import { FATIGUE_CATEGORIES, type FatigueCategory } from "../../../codes/fatigue.js";
import { InputError } from "../../../errors.js";
import { quote } from "../../../units/suggest.js";
import { LIMITS } from "../../limits.js";
import { counting, name, named, reporting, scalar } from "../common.js";
import { interval, length, positive, ratio } from "../quantity.js";
import { vehicleSchema } from "../vehicle.js";

const CATEGORY_CURE = `use one of ${Object.keys(FATIGUE_CATEGORIES).join(", ")}`;

export const category = scalar(
  "detail category",
  () => CATEGORY_CURE,
  (written) => {
    const word = String(written)
      .toUpperCase()
      .replace(/[′’]|[ -]?PRIME$/, "'");
    if (Object.hasOwn(FATIGUE_CATEGORIES, word)) return word as FatigueCategory;
    throw new InputError(`${quote(written)} is not a detail category; ${CATEGORY_CURE}`);
  },
);

export const impact = ratio("nonNegative").transform(
  reporting((fraction) => {
    if (fraction <= 1) return fraction;
    throw new InputError("an impact over 100% is no allowance; give a fraction, such as 0.15 or 15%");
  }),
);

const detail = once(() =>
  z.strictObject({
    probe: name()
      .optional()
      .describe("The entry of `probes` that is read. Default: the one with this detail's name."),
    response: name()
      .optional()
      .describe(
        "Which of the probe's results: moment, my, bottom.stress, … Default: its first stress, or else its main moment.",
      ),
    support: counting(LIMITS.spans + 1)
      .optional()
      .describe("In place of a probe: the reaction on this support line."),
    girder: counting(LIMITS.girders).optional().describe("With `support`: the girder whose bearing is read."),
    sectionModulus: positive("sectionModulus")
      .optional()
      .describe("Turns a girder's moment into the stress at the detail."),
    sectionModulusPerWidth: positive("area")
      .optional()
      .describe("Turns a deck moment into the stress at the detail: 12 in3/ft."),
    category: category.optional().describe("Of this detail. Default: the check's own."),
    cycles: ratio("positive")
      .optional()
      .describe("Cycles per truck in the code's rule. Default: 1, 1.5 or 2 for a girder, and 3 for a deck."),
  }),
);

export const fatigueSchema = once(() =>
  z.strictObject({
    details: named(
      detail()
        .nullable()
        .transform((given) => given ?? {}),
      200,
    )
      .optional()
      .describe("What is checked, by name. Default: every probe."),
    category: category
      .optional()
      .describe("A, B, B', C, C', D, E or E'. Without one, ranges and cycles are given, and no life."),
    adtt: ratio("positive")
      .optional()
      .describe("Trucks a day in the one lane that governs. A life needs it."),
    vehicle: vehicleSchema().optional().describe("Default: the fatigue truck."),
    roadway: interval()
      .optional()
      .describe(
        "The y of the two curbs. Default: those of the model's traffic, or else 21 in inside each edge.",
      ),
    path: length()
      .optional()
      .describe("The y of the vehicle's centerline, in place of a search of the roadway."),
    impact: impact.optional().describe("The dynamic allowance. Default 15%."),
    loadFactor: ratio("positive").optional().describe("Default 0.75."),
    designLife: ratio("positive").optional().describe("In years. Default 75."),
  }),
);

export type FatigueSettings = z.output<ReturnType<typeof fatigueSchema>>;
export type DetailSettings = z.output<ReturnType<typeof detail>>;
