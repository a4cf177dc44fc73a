import * as z from "zod";
import { bridgeSchema } from "./schema/bridge.js";
import { generalSchema } from "./schema/general.js";

export type JsonSchema = z.core.JSONSchema.JSONSchema;

/** The JSON Schema of a model file, for editors and for the reference. */
export function modelJsonSchema(): JsonSchema {
  const model = z
    .union([bridgeSchema().meta({ title: "Bridge" }), generalSchema().meta({ title: "General model" })])
    .meta({ title: "Soffit model" });
  return z.toJSONSchema(model, {
    io: "input",
    target: "draft-7",
    override: ({ jsonSchema }) => {
      if (!jsonSchema.switchable) return;
      delete jsonSchema.switchable;
      Object.assign(jsonSchema, { type: ["object", "boolean", "null"] });
    },
  });
}
