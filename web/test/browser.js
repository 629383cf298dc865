// The site in Chromium, with all that Playwright can watch and emulate there.
import { execFileSync } from "node:child_process";
import { join } from "node:path";
import { chromium } from "playwright-core";
import { address, closeSite, gasket, scratch } from "./site.js";

/** What the virtual microphone plays, again and again. A test that opens it writes this first. */
export const microphoneFile = join(scratch, "microphone.wav");

const browser = await chromium.launch({
  executablePath: execFileSync("sh", ["-c", "command -v chromium"], { encoding: "utf8" }).trim(),
  args: ["--use-angle=swiftshader", "--enable-unsafe-swiftshader", "--disable-quic",
         "--use-fake-device-for-media-stream", `--use-file-for-fake-audio-capture=${microphoneFile}`],
});

export async function closeAll() {
  await browser.close();
  closeSite();
}

export async function reaches(page, state) {
  await page.waitForFunction((wanted) => [wanted, "failed"].includes(document.body.dataset.state), state, { polling: 50 });
  if (state !== "failed" && (await page.getAttribute("body", "data-state")) === "failed") throw new Error(await page.innerText("#message"));
}

/** Runs `use` on a new tab, and fails if the page threw, misused WebGL, or asked another host for anything. */
export async function withPage(options, use) {
  const context = await browser.newContext({ viewport: { width: 900, height: 600 }, bypassCSP: false, ...options });
  const faults = [];
  context.setDefaultTimeout(180_000);
  context.on("request", (request) => /^(blob:)?http:\/\/127\.0\.0\.1:/.test(request.url()) || faults.push(request.url()));
  context.on("weberror", (error) => faults.push(error.error().stack));
  context.on("console", (line) => /GL_INVALID|INVALID_(OPERATION|VALUE|ENUM)/.test(line.text()) && faults.push(line.text()));
  try {
    await use(await context.newPage());
  } finally {
    await context.close();
    if (faults.length > 0) throw new Error(faults.slice(0, 5).join("\n"));
  }
}

export async function visit(page, rest, state = "ready") {
  await page.goto("about:blank");
  await page.goto(address + rest);
  await reaches(page, state);
}

/** The middle of an item that the program has named. */
export async function placeOf(page, item) {
  const found = await page.waitForFunction((name) => globalThis.gasket?.module.Application.placeOf(name), item, { polling: 50 });
  const [left, top, right, bottom] = await found.jsonValue();
  return [(left + right) / 2, (top + bottom) / 2];
}

export const click = async (page, item) => page.mouse.click(...(await placeOf(page, item)));

/** Gives a name to the file that the page asks for, and returns where it was saved. */
export async function downloaded(page, name) {
  await placeOf(page, "file name");
  const arrival = page.waitForEvent("download");
  await page.keyboard.type(`${name}\n`);
  const download = await arrival;
  await download.saveAs(join(scratch, download.suggestedFilename()));
  return join(scratch, download.suggestedFilename());
}

/** The page's scene, as the desktop program reads its link. */
export const sceneOf = async (page) => gasket("show", await page.evaluate(() => gasket.link()));

export const phone = { viewport: { width: 390, height: 844 }, deviceScaleFactor: 1.5, hasTouch: true, isMobile: true };

/** Each step is a list of fingers' places, at which they rest for so many milliseconds. */
export async function touch(page, steps, rest = 0) {
  const session = await page.context().newCDPSession(page);
  let count = 0;
  for (const fingers of [...steps, []]) {
    const type = fingers.length > count ? "touchStart" : fingers.length > 0 ? "touchMove" : "touchEnd";
    count = fingers.length;
    await session.send("Input.dispatchTouchEvent", { type, touchPoints: fingers.map(([x, y], id) => ({ x, y, id })) });
    await page.evaluate((time) => new Promise((done) => setTimeout(() => requestAnimationFrame(done), time)), rest);
  }
  await reaches(page, "ready");
}
