// Pages in one shared Chromium, each of which must end with a clean console and no request beyond its own origin.
import { readFileSync } from "node:fs";
import { afterAll, beforeEach, expect, onTestFinished } from "vitest";
import { launchChromium } from "../../benchmarks/chromium.js";
import { hasChromium } from "../support/outside-tools.js";

export function useChromium() {
  let browser;
  beforeEach(async ({ skip }) => {
    if (!hasChromium()) skip();
    browser ??= await launchChromium();
  });
  afterAll(() => browser?.close());
  return async (url, { webgl = true, cores = 0 } = {}) => {
    const page = await browser.newPage({ viewport: { width: 1200, height: 800 } });
    const faults = [];
    page.setDefaultTimeout(90_000);
    page.on("console", (message) => message.type() === "error" && faults.push(message.text()));
    page.on("pageerror", (error) => faults.push(error.message));
    page.on("request", (request) => {
      if (/^https?:/.test(request.url()) && new URL(request.url()).origin !== new URL(url).origin)
        faults.push(request.url());
    });
    onTestFinished(async () => {
      await page.close();
      expect(faults).toEqual([]);
    });
    if (!webgl)
      await page.addInitScript(() => {
        const { getContext } = HTMLCanvasElement.prototype;
        HTMLCanvasElement.prototype.getContext = function (kind) {
          return kind === "2d" ? getContext.call(this, kind) : null;
        };
      });
    if (cores)
      await page.addInitScript(
        (value) => Object.defineProperty(navigator, "hardwareConcurrency", { value }),
        cores,
      );
    await page.goto(url);
    return page;
  };
}

/** Waits until the contours' reds cover a fair part of a canvas. */
export function painted(page, selector = ".result-view canvas") {
  return page.waitForFunction(
    (canvas) => {
      const pen = new OffscreenCanvas(60, 40).getContext("2d");
      pen.drawImage(document.querySelector(canvas) ?? new OffscreenCanvas(1, 1), 0, 0, 60, 40);
      const { data } = pen.getImageData(0, 0, 60, 40);
      return data.filter((red, i) => i % 4 === 0 && red > data[i + 2] + 25).length > 40;
    },
    selector,
    { polling: 200 },
  );
}

/** The bytes that a click on a button saves. */
export async function saved(page, name) {
  const [download] = await Promise.all([
    page.waitForEvent("download"),
    page.getByRole("button", { name, exact: true }).first().click(),
  ]);
  return readFileSync(await download.path());
}

export async function usePoint(page, x, y) {
  await page.getByRole("spinbutton", { name: "x" }).fill(String(x));
  await page.getByRole("spinbutton", { name: "y" }).fill(String(y));
  await page.keyboard.press("Enter");
}

export async function reading(page, field) {
  return Number(await page.locator(`[data-field="${field}"]`).getAttribute("data-value"));
}

export async function show(page, label, caption = label) {
  await page.getByLabel("Show").selectOption({ label });
  await page.locator(".caption", { hasText: caption }).waitFor();
}

export const choose = (page, name) => page.getByRole("radio", { name, exact: true }).click();

export const HOSTILE = "</script><b>bold";
