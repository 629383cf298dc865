// Prints the page's figures for docs/performance.md. With --first, only the time of its first picture.
import { execFileSync } from "node:child_process";
import { closeAll, reaches, withPage } from "./browser.js";
import { address, site } from "./site.js";

const isFirstOnly = process.argv.includes("--first");

await withPage({ viewport: { width: 800, height: 600 } }, async (page) => {
  await page.goto(address + "index.html?embed#sierpinski", { waitUntil: "commit" });
  const secondsTo = async (isReached) => (await (await page.waitForFunction(isReached)).jsonValue()) / 1000;
  console.log("first picture, s:", await secondsTo(() => globalThis.gasket?.module.Application.placeOf("canvas") && new Promise((done) => requestAnimationFrame(() => requestAnimationFrame(() => done(performance.now()))))));
  if (isFirstOnly) return;
  await reaches(page, "ready");
  console.log("settled, s:", await secondsTo(() => performance.now()));
  await page.mouse.click(400, 300);
  await page.keyboard.press("d");
  console.log("dive, frames a second:", await page.evaluate(() => new Promise((done) => {
    const start = performance.now();
    let frames = 0;
    const count = () => (performance.now() < start + 8000 ? (++frames, requestAnimationFrame(count)) : done(frames / 8));
    count();
  })));
  console.log("WebAssembly memory, MiB:", await page.evaluate(() => gasket.module.HEAPU8.length / 2 ** 20));
});
if (!isFirstOnly) console.log("site, MiB gzipped:", execFileSync("tar", ["-cz", "--exclude", "gasket-sources.tar.gz", "-C", site, "."], { maxBuffer: 1e8 }).length / 2 ** 20);
await closeAll();
