// The built site in a real Chromium, served from a folder by a plain server.
import { execFileSync } from "node:child_process";
import { mkdtempSync, readFileSync, rmSync } from "node:fs";
import { createServer } from "node:http";
import { tmpdir } from "node:os";
import { extname, join } from "node:path";
import { chromium } from "playwright-core";

const build = join(import.meta.dirname, "../../build");
export const site = join(build, "web");
export const scratch = mkdtempSync(join(tmpdir(), "gasket-"));
export const gasket = (...words) => execFileSync(join(build, "gasket"), words, { encoding: "utf8", stdio: "pipe", cwd: scratch });

/** Pages that tests make up, by name. */
export const extraPages = new Map();
const types = { ".html": "text/html", ".js": "text/javascript", ".css": "text/css", ".wasm": "application/wasm", ".svg": "image/svg+xml" };
const server = createServer((request, response) => {
  const name = new URL(request.url, "http://localhost").pathname.replace("/some/folder/", "") || "index.html";
  try {
    const body = extraPages.get(name) ?? readFileSync(join(site, name));
    response.writeHead(200, { "content-type": types[extname(name)] ?? "text/plain" }).end(body);
  } catch {
    response.writeHead(404).end();
  }
});
await new Promise((ready) => server.listen(0, "127.0.0.1", ready));
export const address = `http://127.0.0.1:${server.address().port}/some/folder/`;

const browser = await chromium.launch({
  executablePath: execFileSync("sh", ["-c", "command -v chromium"], { encoding: "utf8" }).trim(),
  args: ["--use-angle=swiftshader", "--enable-unsafe-swiftshader", "--disable-quic"],
});

export async function closeAll() {
  await browser.close();
  server.closeAllConnections();
  server.close();
  rmSync(scratch, { recursive: true });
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

/** The page's scene, as the desktop program reads its link. */
export const sceneOf = async (page) => gasket("show", await page.evaluate(() => gasket.link()));

export const rgbOf = (png) => execFileSync("ffmpeg", ["-v", "error", "-i", "-", "-f", "rawvideo", "-pix_fmt", "rgb24", "-"], { input: png, maxBuffer: 1e8 });
