import * as z from "zod";
import { once } from "../../once.js";
import { deckSchema } from "./checks/deck.js";
import { distributionSchema } from "./checks/distribution.js";
import { fatigueSchema } from "./checks/fatigue.js";
import { gridDeckSchema } from "./checks/grid-deck.js";
import { ratingSchema } from "./checks/rating.js";
import { stripSchema } from "./checks/strip.js";
import { switchable } from "./common.js";

/** Making a schema is a good part of start-up, so those that many models never use are made when first asked for. */
export const checksSchema = once(() =>
  z.strictObject({
    distribution: switchable(distributionSchema()),
    strip: switchable(stripSchema()),
    deck: switchable(deckSchema()),
    gridDeck: switchable(gridDeckSchema()),
    fatigue: switchable(fatigueSchema()),
    rating: switchable(ratingSchema()),
  }),
);

export type Checks = z.output<ReturnType<typeof checksSchema>>;
