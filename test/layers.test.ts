import { readdirSync, readFileSync } from "node:fs";
import { dirname, join, sep } from "node:path";
import { expect, test } from "vitest";

/** Data flows down this list, so a layer imports only from those before it. */
const LAYERS =
  "errors once units codes model mesh solver analysis traffic checks output run validation sweep bench cli index".split(
    " ",
  );

const layerOf = (path) => path.split(sep)[0].replace(/\.[jt]s$/, "");
const sources = readdirSync("src", { recursive: true })
  .filter((file) => file.endsWith(".ts"))
  .map((file) => ({ file, text: readFileSync(join("src", file), "utf8") }));
const imports = sources.flatMap(({ file, text }) =>
  [...text.matchAll(/(?:from |import\()"([^"]+)"/g)].map(([, target]) => ({ file, target })),
);

test("a layer imports only from those before it", () => {
  expect(sources.filter(({ file }) => !LAYERS.includes(layerOf(file)))).toEqual([]);
  const rank = (path) => LAYERS.indexOf(layerOf(path));
  expect(
    imports.filter(
      ({ file, target }) => target.startsWith(".") && rank(join(dirname(file), target)) > rank(file),
    ),
  ).toEqual([]);
});

test("only the command line uses Node", () => {
  expect(imports.filter(({ file, target }) => target.startsWith("node:") && layerOf(file) !== "cli")).toEqual(
    [],
  );
});

test("only the solver touches WebAssembly memory", () => {
  const touching = sources.filter(({ text }) =>
    /kernel\.(f64|i32|bytes|put[FI]\d+|allocate|routines)\b/.test(text),
  );
  expect(touching.map(({ file }) => file).filter((file) => layerOf(file) !== "solver")).toEqual([]);
});
