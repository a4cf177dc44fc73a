import { InputError } from "../errors.js";
import { quote } from "./suggest.js";
import { DEGREE, DIMENSIONS, type Dimension, FOOT, toInternal, type UnitSystem } from "./system.js";
import { parseUnit, type Unit } from "./unit.js";

/** How messages name each dimension, with a US and an SI example. */
const WORDS: Record<Dimension, [noun: string, us: string, si: string]> = {
  ratio: ["a plain number", "0.3", "0.3"],
  length: ["a length", "9 in", "225 mm"],
  area: ["an area", "65.5 in2", "42000 mm2"],
  sectionModulus: ["a section modulus", "504 in3", "8.3e6 mm3"],
  inertia: ["a moment of inertia", "9040 in4", "3.8e9 mm4"],
  areaPerWidth: ["an area per width", "0.62 in2/ft", "1300 mm2/m"],
  force: ["a force", "16 kip", "70 kN"],
  moment: ["a moment", "100 kip-ft", "135 kN-m"],
  momentPerWidth: ["a moment per width", "5 kip-ft/ft", "22 kN-m/m"],
  forcePerLength: ["a force per length", "0.64 kip/ft", "9.3 kN/m"],
  stress: ["a stress or pressure", "4 ksi", "28 MPa"],
  unitWeight: ["a unit weight", "150 pcf", "24 kN/m3"],
  plateRigidity: ["a plate rigidity", "30000 kip-in2/in", "3400 kN-m2/m"],
  beamRigidity: ["a bending rigidity", "27e6 kip-in2", "77000 kN-m2"],
};

const LONGEST = 100;
/** Products of a few values this large or small still fit a double with room to spare. */
const [SMALLEST, LARGEST] = [1e-30, 1e30];

export function dimensionNoun(dimension: Dimension): string {
  return WORDS[dimension][0];
}

/** The cure for a wrong quantity: `give a length, such as "9 in"`. */
export function askFor(dimension: Dimension, units: UnitSystem): string {
  const [noun, us, si] = WORDS[dimension];
  return `give ${noun}, such as "${units.startsWith("kip") ? us : si}"`;
}

/** Turns what word processors and spreadsheets type into ASCII. */
function asAscii(text: string): string {
  return text
    .replace(/[¼-¾⅐-⅞]/g, " $&")
    .replace(/[⁻⁺]?[⁰¹²³⁴-⁹]+/g, "^$&")
    .replace(/[‘’‛′´`ʹʼ]/g, "'")
    .replace(/[“”‟″ʺ]|''/g, '"')
    .replace(/[º˚]/g, "°")
    .normalize("NFKC")
    .replace(/\p{Cf}/gu, "")
    .replace(/[‐-―−]/g, "-")
    .replace(/[⁄∕]/g, "/")
    .replace(/[·⋅•∙×]/g, "*");
}

/** What `asAscii` may change. Most text has none of it, and is spared the loading of Unicode's tables. */
const TYPESET = /[^ -~]|`|''/;

function plainText(text: string): string {
  return (TYPESET.test(text) ? asAscii(text) : text)
    .replace(/\s+/g, " ")
    .replace(/(\d) ?[*x] ?10\^([+-]?\d+)/, "$1e$2")
    .trim();
}

const FRACTION = /^(?:(\d+)[ -])?(\d+)\/(\d+)(?![\d.])/;
const DECIMAL =
  /^(?:[1-9]\d{0,2}(?:,\d{3})+(?!\d)(?:\.\d*)?|[1-9]\d{0,2}(?: \d{3})+(?!\d)(?:\.\d*)?|\d+\.?\d*|\.\d+)(?:e[+-]?\d+)?/i;

/** The unsigned number that `text` starts with, and what follows it. */
function leadingNumber(text: string): [number, string] | undefined {
  const fraction = FRACTION.exec(text);
  const match = fraction ?? DECIMAL.exec(text);
  if (!match) return undefined;
  const value = fraction
    ? Number(fraction[1] ?? 0) + Number(fraction[2]) / Number(fraction[3])
    : Number(match[0].replace(/[, ]/g, ""));
  return [value, text.slice(match[0].length).trim()];
}

/** The inches that follow the feet in 21'-10", 21' 10 1/2" or 21 ft 10 in. */
function inchesAfterFeet(rest: string): number | undefined {
  const mark = /^(?:'|ft\.?|feet|foot) ?-? ?(?=[\d.])/i.exec(rest);
  const inches = mark ? leadingNumber(rest.slice(mark[0].length)) : undefined;
  if (!mark || !inches) return undefined;
  const unmarked = inches[1] === "" && rest.startsWith("'");
  return unmarked || /^(?:"|in\.?|inch|inches)$/i.test(inches[1]) ? inches[0] : undefined;
}

/** Splits a quantity into its signed number and the text of its unit. Feet and inches come back as inches. */
function split(written: string, cure: string): [number, string] {
  if (written.length > LONGEST) throw new InputError(`${quote(written)} is too long for a number; ${cure}`);
  const text = plainText(written);
  const sign = text.startsWith("-") ? -1 : 1;
  const number = leadingNumber(text.replace(/^[+-] ?/, ""));
  if (!number)
    throw new InputError(`${text ? `${quote(written)} is not a number` : "no value is given"}; ${cure}`);
  const [value, rest] = number;
  // No bridge is 2,400 m wide, so that comma is more likely a decimal one.
  if (/^,\d/.test(rest) || /^\D?\d+,\d{3} ?(?:m|GPa)$/.test(text))
    throw new InputError(
      `${quote(written)} seems to have a decimal comma; write decimals with a point, as in 7.5`,
    );
  const inches = inchesAfterFeet(rest);
  if (inches === undefined && /^[\d.,+*/^=-]/.test(rest.replace(/^-(?=[a-z])/i, "")))
    throw new InputError(`${quote(written)} is not one number; ${cure}`);
  if (inches === undefined) return [sign * value, rest.replace(/^-/, "")];
  if (inches >= FOOT && value > 0)
    throw new InputError(`${quote(written)} has 12 or more inches after its feet; write it like 21'-10"`);
  return [sign * (value * FOOT + inches), "in"];
}

function inRange(value: number, written: string | number, cure: string): number {
  const size = Math.abs(value);
  if (size === 0 || (size >= SMALLEST && size <= LARGEST)) return value + 0;
  const fault =
    size < SMALLEST ? "is too small to compute with" : "is not a number that can be computed with";
  throw new InputError(`${quote(written)} ${fault}; ${cure}`);
}

function measures(unit: Unit, dimension: Dimension): boolean {
  return DIMENSIONS[dimension][0] === unit.force && DIMENSIONS[dimension][1] === unit.length;
}

/** A bare number in `units`, or a number with a unit of its own, in kips and inches. */
export function parseQuantity(value: string | number, dimension: Dimension, units: UnitSystem): number {
  const cure = askFor(dimension, units);
  const [number, unitText] = typeof value === "number" ? [value, ""] : split(value, cure);
  if (unitText === "") return inRange(toInternal(number, dimension, units), value, cure);
  const unit = parseUnit(unitText);
  // "1.68 in" has the powers of an area per width, but whoever writes it means something else.
  const perWidth = dimension !== "areaPerWidth" || unitText.search(/\/|per/i) >= 0;
  if (measures(unit, dimension) && perWidth) return inRange(number * unit.size, value, cure);
  const found = (Object.keys(WORDS) as Dimension[]).find((other) => measures(unit, other));
  throw new InputError(`${quote(value)} is ${found ? dimensionNoun(found) : "in the wrong unit"}; ${cure}`);
}

/** In radians, from degrees (30, "30 deg", 30°15'20") or "0.5 rad". */
export function parseAngle(value: string | number): number {
  const cure = "give an angle in degrees, such as 30";
  if (typeof value === "number") return inRange(value * DEGREE, value, cure);
  const [number, unit] = split(value, cure);
  if (/^rad(?:ians?)?$/i.test(unit)) return inRange(number, value, cure);
  const parts = /^(?:(?:°|deg\.?|degrees?) ?(?:([0-5]?\d(?:\.\d+)?)' ?(?:([0-5]?\d(?:\.\d+)?)")?)?)?$/i.exec(
    unit,
  );
  if (!parts) throw new InputError(`${quote(value)} is not an angle; ${cure}`);
  const minutes = Number(parts[1] ?? 0) + Number(parts[2] ?? 0) / 60;
  const negative = number < 0 || Object.is(number, -0);
  return inRange((number + (negative ? -minutes : minutes) / 60) * DEGREE, value, cure);
}
