import * as z from "zod";
import { InputError } from "../errors.js";
import type { Bridge } from "./bridge.js";
import { buildBridge } from "./build/bridge.js";
import { buildGeneral } from "./build/general.js";
import { buildMaterials } from "./build/materials.js";
import { Reading } from "./build/reading.js";
import { type Document, locating, readDocument, type Source } from "./document/document.js";
import { parseWith } from "./document/parse.js";
import { isMapping } from "./document/yaml-value.js";
import type { GeneralModel } from "./general.js";
import { type BridgeInput, bridgeSchema, uncheckedSchema } from "./schema/bridge.js";
import { withContext } from "./schema/context.js";
import { type GeneralInput, generalSchema } from "./schema/general.js";
import { headerKeys, versionSchema } from "./schema/header.js";
import { materialsSchema } from "./schema/material.js";

export type Model = Bridge | GeneralModel;

/** Reads the keys that the rest depend on, one at a time. A misspelled key is told first, since it may be one of them. */
function readHeader(
  document: Document,
  keys: string[],
): { reading: Reading; materials: ReturnType<typeof buildMaterials> } {
  const anyUnits = { units: "kip-in" } as const;
  parseWith(z.object({ version: versionSchema }), document, anyUnits);
  const anything = z.unknown().optional();
  const known = Object.fromEntries(keys.map((key) => [key, anything]));
  const { units } = parseWith(z.strictObject({ ...known, units: headerKeys.units }), document, anyUnits);
  const reading = new Reading(units, document);
  const { materials } = parseWith(z.object({ materials: materialsSchema }), document, { units });
  return { reading, materials: buildMaterials(materials, reading) };
}

/** The model that a document describes. `fallbackName` titles one that has no name. */
export function buildModel(document: Document, fallbackName: string): Model {
  return locating(document, () => {
    const { value } = document;
    if (value === null) throw new InputError("the file is empty; `soffit init` writes a model to start from");
    if (!isMapping(value))
      throw new InputError(
        "this is not a model, which has keys such as units and deck; `soffit init` writes one to start from",
      );
    const bridge = "checks" in value ? bridgeSchema() : uncheckedSchema;
    const schema = "nodes" in value && !("deck" in value) ? generalSchema() : bridge;
    const { reading, materials } = readHeader(document, Object.keys(schema.shape));
    const context = { units: reading.units, materials };
    const input = parseWith<BridgeInput | GeneralInput>(schema, document, context);
    reading.sections = new Map(Object.entries(input.sections ?? {}));
    const name = input.name || fallbackName;
    return withContext(context, () =>
      "deck" in input ? buildBridge(name, input, reading) : buildGeneral(name, input, reading),
    );
  });
}

/** Reads a model from YAML or JSON, or from the same keys as an object. Wrong input throws a LocatedError. */
export function readModel(source: Source, fileName = "model"): Model {
  return buildModel(readDocument(source, fileName), fileName.replace(/^.*[\\/]|\.\w+$/g, ""));
}
