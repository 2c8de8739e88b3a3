// Uses the example's unit picker in Chromium, as a person would.
import assert from "node:assert/strict";
import { execFileSync } from "node:child_process";
import { cpSync } from "node:fs";
import { join } from "node:path";
import { pathToFileURL } from "node:url";
import { buildSync } from "esbuild";
import { chromium } from "playwright-core";

async function use(page) {
  const textOf = async (selector) => (await page.textContent(selector)).replace(/\s/g, " ");
  const conversion = (symbol) => textOf(`tr:has(th:text-is("${symbol}")) td`);
  const type = async (text) => {
    await page.fill("#value", "");
    await page.locator("#value").pressSequentially(text);
  };

  assert.equal(await textOf("#result"), "1.6764 meters");
  assert.equal(await conversion("in"), "66 inches");

  await page.selectOption("#locale", "de");
  await type("250.000");
  assert.equal(await conversion("km"), "250 Kilometer");
  await page.selectOption("#unit", { label: "nautical miles (nmi)" });
  assert.equal(await conversion("km"), "463.000 Kilometer");

  // An error shows while it is being typed, with no stale result beside it, and goes when it is mended.
  await type("1.5");
  assert.match(await textOf("#problem"), /malformed for de: write it like 1\.234\.567,8/);
  assert.equal(await page.getAttribute("#value", "aria-invalid"), "true");
  assert.deepEqual([await textOf("#result"), await textOf("#conversions")], ["", ""]);
  await page.locator("#value").pressSequentially("00 Meter");
  assert.deepEqual([await textOf("#problem"), await conversion("km")], ["", "1,5 Kilometer"]);
  await type("2 Stunden");
  assert.match(await textOf("#problem"), /time.*length/);

  await page.selectOption("#measure", "time");
  assert.equal(await textOf("#result"), "120 Minuten");
  await page.selectOption("#locale", "ar-EG");
  await type("ساعتان");
  assert.equal(await textOf("#result"), "١٢٠ دقيقة");

  await page.selectOption("#measure", "temperature");
  await page.selectOption("#locale", "ja");
  await type("華氏 -40 度");
  assert.equal(await textOf("#result"), "摂氏 -40 度");
}

/** `project` is a folder in which the package is installed. */
export async function checkPicker(project) {
  const folder = join(project, "picker");
  cpSync(new URL("../examples/picker", import.meta.url), folder, { recursive: true });
  buildSync({ entryPoints: [join(folder, "picker.ts")], bundle: true, minify: true, outdir: folder });
  const executablePath = execFileSync("which", [process.env.CHROMIUM ?? "chromium"], {
    encoding: "utf8",
  }).trim();
  const browser = await chromium.launch({ executablePath, args: ["--disable-gpu", "--disable-quic"] });
  try {
    const page = await browser.newPage();
    const errors = [];
    page.on("pageerror", (error) => errors.push(error));
    await page.goto(`${pathToFileURL(join(folder, "index.html"))}`);
    await use(page);
    assert.deepEqual(errors, []);
  } finally {
    await browser.close();
  }
}
