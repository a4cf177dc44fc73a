import * as z from "zod";
import { once } from "../../../once.js";
import { findLoading } from "../../../codes/loading-library.js";
import { type Loading, vehicleLoading } from "../../../codes/loading.js";
import { RATING_METHODS } from "../../../codes/rating.js";
import { WIDTH_RULES, widthRuleOfYear, type WidthRule } from "../../../codes/slab-widths.js";
import { InputError } from "../../../errors.js";
import { quote, suggest } from "../../../units/suggest.js";
import { LIMITS } from "../../limits.js";
import { counting, name, oneOrMore, reporting, type Scalar, scalar } from "../common.js";
import { interval, length, nonNegative, positive, ratio, stress } from "../quantity.js";
import { buildVehicle, vehicleFields } from "../vehicle.js";

const MOST_VEHICLES = 100;
const METHOD_CURE = "use LFR, LRFR or ASR (allowable stress)";

const method = scalar(
  "LFR, LRFR or ASR",
  () => METHOD_CURE,
  (written) => {
    const word = String(written)
      .toUpperCase()
      .replace(/^(?:ASD|(?:ALLOWABLE|WORKING)[ -]?STRESS)$/, "ASR");
    const found = RATING_METHODS.find((known) => known === word);
    if (!found) throw new InputError(`${quote(written)} is not a rating method; ${METHOD_CURE}`);
    return found;
  },
);

/** Results go under the name as it was written. */
const vehicle = z.union([
  scalar(
    "vehicle name",
    () => "give a vehicle's name, such as HS20",
    (written): Loading => ({ ...findLoading(String(written)), name: String(written) }),
  ),
  vehicleFields.transform(reporting((fields) => vehicleLoading(buildVehicle(fields)))),
]);

function findEdition(written: Scalar): WidthRule {
  const word = String(written).toLowerCase();
  const rule = /^\d{4}$/.test(word)
    ? widthRuleOfYear(Number(word))
    : WIDTH_RULES.find((known) => known.toLowerCase() === word);
  if (!rule)
    throw new InputError(
      `${quote(written)} has no rule for the effective width; ${suggest(word, WIDTH_RULES)}`,
    );
  return rule;
}

function atMost(most: number, cure: string, value = ratio("positive")): z.ZodType<number, Scalar> {
  return value.transform(
    reporting((given) => {
      if (given > most) throw new InputError(`${given} is too large; ${cure}`);
      return given;
    }),
  );
}

const loadFactor = atMost(10, "give a load factor, such as 1.3").optional();
const reduction = atMost(1, "give a factor of at most 1, such as 0.9");

function byLevel(
  value: z.ZodType<number, Scalar>,
): z.ZodType<number | { inventory: number; operating: number }> {
  return z.union([
    value,
    z.strictObject({
      inventory: value.describe("ASR: the allowable value at the inventory level."),
      operating: value.describe("ASR: the allowable value at the other levels."),
    }),
  ]);
}

const capacity = once(() =>
  z.strictObject({
    girders: oneOrMore(counting(LIMITS.girders)).optional().describe("Which girders. By default all."),
    along: interval()
      .optional()
      .describe("[from, to], from the girder's first bearing. By default its whole length."),
    moment: byLevel(positive("moment"))
      .optional()
      .describe("Factored resistance in sagging, φMn, of the composite girder."),
    hogging: byLevel(positive("moment"))
      .optional()
      .describe("Factored resistance in hogging, as a magnitude. Continuous spans need it."),
    shear: byLevel(positive("force")).optional().describe("Factored resistance in shear, φVn."),
  }),
);

const stresses = once(() =>
  z.strictObject({
    steel: stress("positive").optional().describe("In the bars. By default from their grade."),
    concrete: stress("positive")
      .optional()
      .describe("In flexure. By default 0.4 f'c (inventory) or 0.6 f'c."),
    shear: stress("positive").optional().describe("By default 0.95 √f'c (inventory) or 1.3 √f'c, in psi."),
  }),
);

export const ratingSchema = once(() =>
  z.strictObject({
    method: method.describe("Load factor, load and resistance factor, or allowable stress."),
    vehicles: oneOrMore(vehicle, MOST_VEHICLES)
      .optional()
      .describe("Names or vehicle mappings. By default HL-93 for LRFR, otherwise HS20."),
    dead: z
      .union([z.array(name()).max(LIMITS.cases), name().transform((one) => [one])])
      .describe("The entries of `loads` that are permanent."),
    wearing: z
      .array(name())
      .max(LIMITS.cases)
      .optional()
      .describe(
        "The dead loads that are wearing surface (DW). By default those that hold only pressures on the finished deck.",
      ),
    roadway: interval().optional().describe("y of the two curb faces. By default the deck's edges."),
    lanes: counting(50)
      .optional()
      .describe("The most lanes loaded at once in the refined rating. By default all that fit."),
    presence: oneOrMore(ratio("positive"))
      .optional()
      .describe("Multiple presence for 1, 2, … lanes in the refined rating. By default the method's."),
    impact: atMost(2, "give a fraction, such as 0.33 or 33%", nonNegative("ratio"))
      .optional()
      .describe("Dynamic allowance. By default 33% for LRFR, otherwise 50/(L + 125) ≤ 0.3."),
    adtt: nonNegative("ratio")
      .prefault(5000)
      .describe("Trucks a day in one direction, for LRFR's legal level."),
    permit: z
      .enum(["escorted", "single-trip", "multiple-trips"])
      .default("multiple-trips")
      .describe("The kind of permit, for LRFR's permit level."),
    factors: z
      .strictObject({
        dead: loadFactor.describe("On dead load (DC)."),
        wearing: loadFactor.describe(
          "On wearing surface (DW). By default `dead`, if that is given and the method is not LRFR.",
        ),
        inventory: loadFactor.describe("On live load, at the inventory level."),
        operating: loadFactor.describe("On live load, at the operating level."),
        legal: loadFactor.describe("On live load, at the legal level."),
        permit: loadFactor.describe("On live load, at the permit level."),
        moment: reduction.optional().describe("φ for a slab in flexure."),
        shear: reduction.optional().describe("φ for a slab in shear."),
        condition: reduction.prefault(1).describe("φc, on every capacity."),
        system: reduction.prefault(1).describe("φs, on every capacity. LRFR keeps φc·φs at 0.85 or more."),
      })
      .prefault({})
      .describe("Factors that replace the method's own."),
    effects: oneOrMore(z.enum(["moment", "shear"]))
      .optional()
      .describe("What is rated. By default both; on girders, those that have capacities."),
    yearBuilt: counting(2200)
      .optional()
      .describe("Slabs: supplies f'c and fy where the materials have none."),
    edition: scalar("year or name", () => "give a year, or LRFD", findEdition)
      .optional()
      .describe("Slabs: the rule for the strip's width: a year from 1931 on, LRFD, roadway or alabama-1922."),
    effectiveWidth: length("positive")
      .optional()
      .describe("Slabs: the strip's width for one wheel line, in place of `edition`."),
    averagingWidth: length("positive")
      .optional()
      .describe(
        "Slabs: the refined rating averages moments over this width. By default four thicknesses, and at most 6 ft.",
      ),
    shearAveragingWidth: length("positive")
      .optional()
      .describe("Slabs: the same for shear. By default eight thicknesses, and at most 10 ft."),
    allowable: z
      .strictObject({
        inventory: stresses().optional().describe("At the inventory level."),
        operating: stresses().optional().describe("At the other levels."),
        modularRatio: ratio("positive").optional().describe("Es/Ec. By default from f'c."),
      })
      .optional()
      .describe("Slabs by ASR: allowable stresses."),
    capacities: oneOrMore(capacity())
      .optional()
      .describe("Girders: resistance by range. Where entries overlap, the least holds."),
    distribution: z
      .strictObject({
        moment: ratio("positive").optional().describe("Lanes to a girder, for moment."),
        shear: ratio("positive").optional().describe("Lanes to a girder, for shear."),
      })
      .optional()
      .describe("Girders: distribution factors that replace LRFD's in the strip rating."),
  }),
);

export type RatingSettings = z.output<ReturnType<typeof ratingSchema>>;
