import * as z from "zod";
import { once } from "../../../once.js";
import { angle, length, ratio, stress } from "../quantity.js";
import { slabSchema } from "../slab.js";
import { stripSchema } from "./strip.js";

const barNumber = slabSchema.shape.reinforcement.unwrap().shape.bottom.unwrap().shape.bar.unwrap();

export const deckSchema = once(() =>
  stripSchema().extend({
    cover: z
      .strictObject({
        top: length("nonNegative").optional().describe("Over the top bars."),
        bottom: length("nonNegative").optional().describe("Under the bottom bars."),
      })
      .optional()
      .describe("Clear cover to the main bars, for a face whose bars the slab does not give."),
    bar: barNumber
      .optional()
      .describe("The size of the main bars to propose. Default: that of the given bars, or No. 5."),
    secondaryBar: barNumber
      .optional()
      .describe("Likewise along the traffic. Default: that of the given bars, or No. 4."),
    barSkew: angle().prefault(0).describe("The main bars' angle from square, signed as the deck's skew is."),
    fy: stress("positive")
      .optional()
      .describe("The bars' yield strength, where the slab's reinforcement has no material."),
    exposure: z.literal([1, 2]).default(2).describe("The exposure class for crack control."),
    phi: ratio("positive")
      .optional()
      .describe("The resistance factor for flexure. Default 0.75 to 0.9, by the steel's strain."),
    punchingPhi: ratio("positive").prefault(0.9).describe("The resistance factor for punching."),
  }),
);

export type DeckSettings = z.output<ReturnType<typeof deckSchema>>;
