// Whole fields as CSV, a row for each site. They are too long for a Table.
import type { Analysis } from "../analysis/analysis.js";
import { principalFields } from "../analysis/principal.js";
import { FIELD_DIMENSIONS } from "../analysis/probes.js";
import { DECK_FIELDS } from "../model/model.js";
import { fileStems } from "../output/file-stems.js";
import { columnHeading } from "../output/text.js";
import { numberCsv } from "../solver/number-csv.js";
import type { Fields } from "../solver/recovery.js";
import type { PathFields } from "../traffic/path-fields.js";
import { unitLabel, unitSize, type Dimension } from "../units/system.js";
import type { Run } from "./run.js";

interface FieldColumn {
  label: string;
  dimension: Dimension;
  /** NaN leaves the cell empty. */
  values: Float64Array;
}

/** `values[stride·k + offset]` for each k of `indices`, or NaN where k is negative. */
function picked(values: ArrayLike<number>, indices: Int32Array, stride = 1, offset = 0): Float64Array {
  const found = new Float64Array(indices.length);
  for (let k = 0; k < found.length; k++)
    found[k] = indices[k] < 0 ? NaN : values[stride * indices[k] + offset];
  return found;
}

function placeColumns({ sites, mesh }: Analysis): FieldColumn[] {
  return ["x", "y"].map((label, axis) => ({
    label,
    dimension: "length",
    values: picked(mesh.plan, sites.node, 2, axis),
  }));
}

function fieldCsv({ system, model }: Analysis, columns: FieldColumn[]): Uint8Array {
  return numberCsv(
    system.kernel,
    columns.map(({ label, dimension, values }) => ({
      heading: columnHeading({ label, unit: unitLabel(dimension, model.units) }),
      values,
      unit: unitSize(dimension, model.units),
    })),
  );
}

function caseColumns(fields: Fields): FieldColumn[] {
  const principal = principalFields(fields);
  return [
    ...DECK_FIELDS.map((label): FieldColumn => ({
      label,
      dimension: FIELD_DIMENSIONS[label],
      values: fields[label],
    })),
    ...(["m1", "m2"] as const).map((label): FieldColumn => ({
      label,
      dimension: "momentPerWidth",
      values: principal[label],
    })),
  ];
}

function envelopeColumns({ envelope, positions }: PathFields): FieldColumn[] {
  const [xs, directions] = (["x", "direction"] as const).map((key) =>
    Float64Array.from(positions, (position) => position[key]),
  );
  return DECK_FIELDS.flatMap((field) =>
    (["max", "min"] as const).flatMap((bound): FieldColumn[] => {
      const { values, positions: governing } = envelope[field][bound];
      const label = `${bound} ${field}`;
      return [
        { label, dimension: FIELD_DIMENSIONS[field], values },
        { label: `${label} front axle`, dimension: "length", values: picked(xs, governing) },
        { label: `${label} direction`, dimension: "ratio", values: picked(directions, governing) },
      ];
    }),
  );
}

export function fieldFiles({ results, analysis, states, envelopes }: Run): Record<string, Uint8Array> {
  if (analysis.surface.cellCount === 0) return {};
  const files: Record<string, Uint8Array> = {};
  const place = placeColumns(analysis);
  const [cases, traffic] = [Object.keys(results.cases), Object.keys(results.traffic)];
  fileStems("case", cases).forEach(
    (stem, k) =>
      (files[`${stem}-field.csv`] = fieldCsv(analysis, [
        ...place,
        ...caseColumns(states.get(cases[k])!.fields),
      ])),
  );
  fileStems("traffic", traffic).forEach((stem, k) => {
    const fields = envelopes.get(traffic[k]);
    if (fields) files[`${stem}-field.csv`] = fieldCsv(analysis, [...place, ...envelopeColumns(fields)]);
  });
  return files;
}
