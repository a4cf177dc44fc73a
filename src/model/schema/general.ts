import * as z from "zod";
import { once } from "../../once.js";
import { DOF_NAMES } from "../general.js";
import { LIMITS } from "../limits.js";
import { material, name, named, wordOr } from "./common.js";
import { stiffness } from "./framing.js";
import { headerKeys } from "./header.js";
import { combinationsSchema, generalLoadSchema } from "./loads.js";
import { materialsSchema } from "./material.js";
import { generalCutSchema, generalProbeSchema } from "./probes.js";
import { length, ratio } from "./quantity.js";
import { sectionSchema, sectionsSchema } from "./section.js";
import { plateKeys } from "./slab.js";

const dofs = z.array(z.enum(DOF_NAMES)).max(DOF_NAMES.length);
const twoNodes = z.tuple([name(), name()]);
const [along, about] = [stiffness("forcePerLength").optional(), stiffness("moment").optional()];

const stiffnesses = once(() =>
  z
    .strictObject({
      x: along.describe("Along x."),
      y: along.describe("Along y."),
      z: along.describe("Along z."),
      rx: about.describe("Per radian about x."),
      ry: about.describe("Per radian about y."),
      rz: about.describe("Per radian about z."),
    })
    .meta({ id: "stiffness", description: "In the global axes. A direction left out is free." }),
);

const shell = once(() =>
  z.strictObject({
    nodes: z.array(name()).min(3).max(4).describe("Three or four, in order around it."),
    ...plateKeys,
  }),
);

const release = wordOr(["hinge"], dofs).optional();

const beam = once(() =>
  z.strictObject({
    nodes: twoNodes.describe("Its own x runs from the first to the second."),
    material: material().describe("One of `materials`."),
    section: sectionSchema.describe("Its cross section."),
    offset: length().prefault(0).describe("From the nodes down to the centroid."),
    up: z
      .tuple([ratio(), ratio(), ratio()])
      .optional()
      .describe("The section's upward direction. By default z, or x for an upright beam."),
    releases: z
      .strictObject({
        start: release.describe("At the first node."),
        end: release.describe("At the second node."),
      })
      .optional()
      .describe("End forces that are zero, in the beam's own axes. `hinge` releases vertical bending, `ry`."),
  }),
);

const spring = once(() =>
  z.strictObject({ nodes: twoNodes.describe("The two that it joins."), stiffness: stiffnesses() }),
);

const tie = once(() =>
  z.strictObject({
    node: name().describe("The node that follows."),
    to: name().describe("The node that leads."),
    dofs: dofs
      .min(1)
      .prefault([...DOF_NAMES])
      .describe("The directions that are tied, as if by a rigid link."),
  }),
);

export const generalSchema = once(() =>
  z.strictObject({
    ...headerKeys,
    materials: materialsSchema,
    sections: sectionsSchema,
    nodes: named(z.array(length()).min(2).max(3), LIMITS.elements).describe(
      "[x, y, z] by name, with z up; z may be left out.",
    ),
    shells: named(shell(), LIMITS.elements).optional().describe("Flat shells, by name."),
    beams: named(beam(), LIMITS.elements).optional().describe("Straight beams, by name."),
    springs: named(spring(), LIMITS.elements).optional().describe("Springs between two nodes, by name."),
    ties: z.array(tie()).max(LIMITS.elements).optional().describe("Nodes that move together."),
    supports: named(
      wordOr(["clamped", "fixed", "pinned", "roller"], z.union([dofs.min(1), stiffnesses()])),
      LIMITS.elements,
    ).describe(
      "By node: `clamped` or `fixed` holds everything, `pinned` x, y and z, `roller` z; or list the directions held, or give springs to the ground.",
    ),
    loads: named(generalLoadSchema).optional().describe("Static load cases, by name."),
    combinations: combinationsSchema,
    probes: named(generalProbeSchema, LIMITS.probes)
      .optional()
      .describe("Where results are reported, by name."),
    cuts: named(generalCutSchema)
      .optional()
      .describe("Lines over level shells along which results are tabulated, by name."),
  }),
);

export type GeneralInput = z.output<ReturnType<typeof generalSchema>>;
