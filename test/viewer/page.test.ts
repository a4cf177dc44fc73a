import { readFileSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { expect, onTestFinished, test } from "vitest";
import { parse, stringify } from "yaml";
import { serveViewer } from "../../src/cli/viewer-server.js";
import { expectWithin, girderBridge, results, tire } from "../support/bridges.js";
import { scratchFolder, soffit } from "../support/command.js";
import { choose, HOSTILE, painted, reading, saved, show, useChromium, usePoint } from "./pages.js";

const visit = useChromium();

async function viewer(model, options) {
  const file = model && join(scratchFolder({ "bridge.yaml": model }), "bridge.yaml");
  const server = await serveViewer("dist/viewer", 0, file, options?.headers);
  onTestFinished(() => server.close());
  return { page: await visit(server.url, options), file };
}

const reaches = (page, state) => page.locator(`body[data-state="${state}"]`).waitFor();
const until = (value) => expect.poll(value, { timeout: 60_000 });

const small = (changes = {}) =>
  girderBridge({
    loads: { wheel: { patches: [tire(360, 48)] } },
    probes: { bay: { at: [350, 40] }, middle: { girder: 2, at: 350 } },
    ...changes,
  });

test("open an example, change the skew, drag the truck, read a value and save", async () => {
  // As a plain static host serves it.
  const { page } = await viewer(undefined, { headers: {} });
  await page.getByRole("button", { name: "starters/girder.yaml" }).click();
  await page.getByLabel("Mesh size").fill("3 ft");
  await page.getByLabel("Skew (degrees)").fill("25");
  await page.keyboard.press("Enter");
  await reaches(page, "solved");
  await painted(page);
  expect(await page.evaluate(() => typeof SharedArrayBuffer)).toBe("undefined");

  await choose(page, "Plan");
  await show(page, "Drive a truck", "HS20 alone");
  const position = async () =>
    Promise.all(
      ["Front axle x", "Center y"].map(async (label) => Number(await page.getByLabel(label).inputValue())),
    );
  const [before, peak] = [
    await position(),
    () => page.locator(".overlay text", { hasText: "max" }).textContent(),
  ];
  const { x, y, width, height } = await page.locator(".result-view canvas").boundingBox();
  const peakBefore = await peak();
  await page.mouse.move(x + width / 2, y + height / 2);
  await page.mouse.down();
  await page.mouse.move(x + width / 2 + 70, y + height / 2 - 40, { steps: 2 });
  await page.mouse.up();
  const [front, center] = await position();
  expect(front).toBeGreaterThan(before[0] + 3);
  expect(center).toBeGreaterThan(before[1] + 2);
  await until(peak).not.toBe(peakBefore);

  await page.mouse.click(x + width / 2 - 40, y + height / 2 + 30);
  const at = await Promise.all(
    ["x", "y"].map(async (name) => Number(await page.getByRole("spinbutton", { name }).inputValue())),
  );
  const model = parse(String(await saved(page, "Save")));
  expect(model.deck.skew).toBe(25);
  // HS20: 8, 32 and 32 kip at 14 ft, on wheels 6 ft apart.
  const patches = [4, 16, 16].flatMap((force, axle) =>
    [-3, 3].map((side) => ({ at: [front - 14 * axle, center + side], size: ["10 in", "20 in"], force })),
  );
  const same = {
    ...model,
    loads: { truck: { patches } },
    combinations: {},
    traffic: {},
    checks: {},
    probes: { here: { at } },
  };
  const { here } = JSON.parse(soffit(scratchFolder({ "m.json": same }), "run", "m.json", "--json").stdout)
    .cases.truck.probes;
  await until(async () => Math.abs((await reading(page, "my")) / here.my - 1)).toBeLessThan(1e-9);
  expectWithin(await reading(page, "deflection"), here.deflection, 1e-9);
});

test("envelopes show their trucks, influence surfaces give a unit load's result, and charts save", async () => {
  const traffic = { design: { vehicle: "HL-93", roadway: [-140, 140] } };
  const model = small({ traffic, loads: { unit: { points: [{ at: [240, -48], force: 1 }] } } });
  const expected = await results(model);
  const { page } = await viewer(stringify(model), { webgl: false });
  await reaches(page, "solved");
  await show(page, "Envelope: design");
  await usePoint(page, 350, 40);
  const { value } = expected.traffic.design.probes.bay.my.max;
  expectWithin(await reading(page, "my.max"), value, 1e-9);
  await page.locator('[data-field="my.max"] button').click();
  expectWithin(await reading(page, "my"), value, 1e-9);

  await choose(page, "Influence");
  await usePoint(page, 350, 10);
  await page.locator(".caption", { hasText: "Influence surface for x = 350 in, y = 10 in" }).waitFor();
  await choose(page, "Read");
  await usePoint(page, 240, -48);
  expectWithin(await reading(page, "moment"), expected.cases.unit.probes.middle.moment, 1e-3);

  await choose(page, "Results");
  const { moment } = expected.traffic.design.probes.middle;
  expectWithin(
    JSON.parse(await saved(page, "Save results.json")).traffic.design.probes.middle.moment.max.value,
    moment.max.value,
    1e-9,
  );
  await page
    .getByRole("button", { name: moment.max.value.toFixed(0), exact: true })
    .first()
    .click();
  await page
    .locator(".caption", { hasText: `probe middle, result moment: max ${moment.max.value.toFixed(0)}` })
    .waitFor();

  await choose(page, "Cut");
  await usePoint(page, 350, -144);
  await usePoint(page, 350, 144);
  const title = "Save Cut from (350, -144) to (350, 144) as";
  const distances = String(await saved(page, `${title} CSV`))
    .trim()
    .split("\n")
    .slice(1)
    .map((row) => Number(row.split(",")[1]));
  expect([distances[0], distances.at(-1)].map(Math.round)).toEqual([0, 288]);
  expect(String(await saved(page, `${title} SVG`))).toMatch(/^<svg xmlns/);
  expect((await saved(page, `${title} PNG`)).toString("latin1", 1, 4)).toBe("PNG");
});

test("a broken edit keeps the picture, the text survives a reload, and a changed file is taken", async () => {
  const text = stringify(small({ name: HOSTILE, loads: { [HOSTILE]: { pressure: "25 psf" } } }));
  const { page, file } = await viewer(text, { webgl: false });
  await reaches(page, "solved");
  await page.locator(".caption", { hasText: HOSTILE }).waitFor();
  await page.getByLabel("Width").fill("9 kip");
  await page.keyboard.press("Enter");
  await reaches(page, "failed");
  const line = text.split("\n").findIndex((row) => row.includes("width:")) + 1;
  expect(await page.locator("#notices").textContent()).toMatch(
    new RegExp(`^Line ${line} deck.width: "9 kip" is a force`),
  );
  expect(await page.getByText("Stale").isVisible()).toBe(true);
  await painted(page);
  await choose(page, "Results");
  expect(await page.locator("#results h1").textContent()).toBe(HOSTILE);
  expect(await page.locator("#workbench b").count()).toBe(0);

  await page.reload();
  await reaches(page, "failed");
  await page.getByRole("button", { name: `Line ${line}` }).click();
  expect(await page.locator(".cm-lintRange-error").textContent()).toBe("9 kip");
  await page.keyboard.press("End");
  await page.keyboard.type("\nske");
  await page.getByRole("option", { name: "skew" }).waitFor();

  writeFileSync(file, text.replace("width: 288", "width: 300"));
  await reaches(page, "solved");
  await choose(page, "Form");
  expect(await page.getByLabel("Width").inputValue()).toBe("300");
});

test("under `soffit view`, threads share one factor and give the command line's numbers", async () => {
  const model = small({ mesh: { size: 4 }, traffic: { crossing: { vehicle: "HS20", path: 40, step: 12 } } });
  const { page } = await viewer(undefined, { webgl: false, cores: 4 });
  const kernels = [];
  page.on("request", (request) => request.url().endsWith(".wasm") && kernels.push(request.url()));
  await page
    .locator("#file")
    .setInputFiles({ name: "bridge.json", mimeType: "", buffer: Buffer.from(JSON.stringify(model)) });
  await reaches(page, "solved");
  expect(kernels).toEqual([expect.stringContaining("kernel-shared")]);
  await show(page, "Case: wheel");
  await usePoint(page, 350, 40);
  const { my } = (await results(model)).cases.wheel.probes.bay;
  await until(() => reading(page, "my")).toBeCloseTo(my, 9);
});

test("a solve can be canceled, and a worker that fails leaves a working page", async () => {
  // An isolated page would refuse the stand-in workers below.
  const { page } = await viewer(undefined, { webgl: false, headers: {} });
  const worker = "**/analysis-worker*";
  await page.route(worker, (route) => route.fulfill({ contentType: "text/javascript", body: "" }));
  const started = page.waitForEvent("worker");
  await page
    .locator("#file")
    .setInputFiles({ name: "bridge.json", mimeType: "", buffer: Buffer.from(JSON.stringify(small())) });
  await started;
  await page.getByRole("button", { name: "Cancel" }).click();
  await reaches(page, "canceled");

  await page.route(worker, (route) =>
    route.fulfill({ contentType: "text/javascript", body: 'throw new Error("out of memory")' }),
  );
  await page.getByRole("button", { name: "Solve" }).click();
  await reaches(page, "failed");
  expect(await page.locator("#notices").textContent()).toMatch(/solver stopped.*out of memory/);

  await page.unrouteAll();
  await page.getByRole("button", { name: "Solve" }).click();
  await painted(page);
});

test("a dropped list of vehicles is rated as the command line rates it", async () => {
  const list = "name,axles,spacings\ncrane,20 24 24,12 4.5\n";
  const model = stringify({ ...parse(readFileSync("examples/slab-1922.yaml", "utf8")), mesh: { size: 2 } });
  const { page } = await viewer(model, { webgl: false });
  await reaches(page, "solved");
  const dataTransfer = await page.evaluateHandle((text) => {
    const transfer = new DataTransfer();
    transfer.items.add(new File([text], "list.csv"));
    return transfer;
  }, list);
  await page.dispatchEvent("#look", "drop", { dataTransfer });
  const { stdout } = soffit(
    scratchFolder({ "m.yaml": model, "list.csv": list }),
    "permit",
    "m.yaml",
    "list.csv",
    "--json",
  );
  const row = await page.locator("#permits tr", { hasText: "crane" }).first().textContent();
  expect(row).toContain(JSON.parse(stdout).vehicles[0].ratingFactor.toPrecision(4));
});
