import * as z from "zod";
import { once } from "../../once.js";
import { LIMITS } from "../limits.js";
import { checksSchema } from "./checks.js";
import { named, oneOrMore } from "./common.js";
import { deckSchema, meshSchema } from "./deck.js";
import { bearingSchema, crossFrameSchema, diaphragmSchema, edgeBeamSchema } from "./framing.js";
import { girdersSchema } from "./girders.js";
import { headerKeys } from "./header.js";
import { bridgeLoadSchema, combinationsSchema } from "./loads.js";
import { materialsSchema } from "./material.js";
import { bridgeCutSchema, bridgeProbeSchema } from "./probes.js";
import { sectionsSchema } from "./section.js";
import { trafficSchema } from "./traffic.js";

/** Serves a model that has no `checks` key. */
export const uncheckedSchema = z.strictObject({
  ...headerKeys,
  idealization: z
    .enum(["shell-beam", "grillage", "shell"])
    .prefault("shell-beam")
    .describe("A shell slab on beams, a grid of beams, or shells throughout."),
  materials: materialsSchema,
  sections: sectionsSchema,
  deck: deckSchema.describe("The deck's plan and its slab."),
  girders: girdersSchema.optional().describe("Leave out for a slab bridge."),
  edgeBeams: named(edgeBeamSchema, LIMITS.parts)
    .optional()
    .describe("Beams under the slab that have no bearings, by name."),
  barriers: named(edgeBeamSchema, LIMITS.parts)
    .optional()
    .describe("Barriers and curbs that stand on the slab and act with it, by name."),
  diaphragms: oneOrMore(diaphragmSchema).optional().describe("Beams between the girders."),
  crossFrames: oneOrMore(crossFrameSchema).optional().describe("Pin-jointed trusses between the girders."),
  bearings: oneOrMore(bearingSchema)
    .optional()
    .describe("Bearings that do more than hold deflection. A later entry replaces an earlier one."),
  mesh: meshSchema.nullish().describe("Element sizes."),
  loads: named(bridgeLoadSchema)
    .optional()
    .describe("Static load cases, by name. Loads are positive downward."),
  combinations: combinationsSchema,
  traffic: named(trafficSchema).optional().describe("Moving loads, by name."),
  probes: named(bridgeProbeSchema, LIMITS.probes)
    .optional()
    .describe("Points where results are reported, by name."),
  cuts: named(bridgeCutSchema)
    .optional()
    .describe("Lines along which deck results are tabulated and integrated, by name."),
  checks: z.undefined().optional(),
});

export const bridgeSchema = once(() =>
  z.strictObject({
    ...uncheckedSchema.shape,
    checks: checksSchema()
      .nullish()
      .describe("Code checks. A check's key alone switches it on with its defaults."),
  }),
);

export type BridgeInput = z.output<ReturnType<typeof bridgeSchema>>;
