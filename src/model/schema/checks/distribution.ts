import * as z from "zod";
import { once } from "../../../once.js";
import { LIMITS } from "../../limits.js";
import { counting, oneOrMore } from "../common.js";
import { interval } from "../quantity.js";
import { loadingSchema, vehicleSchema } from "../vehicle.js";

export const distributionSchema = once(() =>
  z.strictObject({
    roadway: interval()
      .optional()
      .describe(
        "The y of the two curbs. Default: those of the model's traffic, or else 21 in inside each edge.",
      ),
    vehicle: loadingSchema().optional().describe("What each loaded lane carries. Default: the design truck."),
    overloads: z
      .union([z.tuple([]), oneOrMore(vehicleSchema(), 20)])
      .optional()
      .describe(
        "Vehicles that cross alone, for Bae and Oliva's equations. Default: the two look-alikes, where they fit; [] for none.",
      ),
    girders: oneOrMore(counting(LIMITS.girders), LIMITS.girders)
      .optional()
      .describe("Which girders. Default: all."),
  }),
);
