// The built site, served from a folder by a plain server, and the desktop program to compare it with.
import assert from "node:assert/strict";
import { execFileSync } from "node:child_process";
import { mkdtempSync, readFileSync, rmSync } from "node:fs";
import { createServer } from "node:http";
import { tmpdir } from "node:os";
import { extname, join } from "node:path";

const build = join(import.meta.dirname, "../../build");
export const site = process.env.GASKET_SITE ?? join(build, "web");
export const scratch = mkdtempSync(join(tmpdir(), "gasket-"));
// llvmpipe filters a texture of bytes in bytes, unless it is told to use floats as the browser does. Its cache ignores that.
const filtering = { GALLIVM_PERF: "no_aos_sampling", MESA_SHADER_CACHE_DIR: join(scratch, "shaders") };
export const gasket = (...words) =>
  execFileSync(join(build, "gasket"), words, { encoding: "utf8", stdio: "pipe", cwd: scratch, env: { ...process.env, ...filtering } });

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

export function closeSite() {
  server.closeAllConnections();
  server.close();
  rmSync(scratch, { recursive: true });
}

export const linkTo = (text) => `#scene=${encodeURIComponent(text)}`;
export const spanOf = (scene) => Number(/^span = "?([^"\n]*)/m.exec(scene)[1]);

export const rgbOf = (png, filter = "null") =>
  execFileSync("ffmpeg", ["-v", "error", "-i", "-", "-vf", filter, "-f", "rawvideo", "-pix_fmt", "rgb24", "-"], { input: png, maxBuffer: 1e8 });

export function meanDifference(first, second) {
  assert.equal(first.length, second.length);
  return first.reduce((sum, level, i) => sum + Math.abs(level - second[i]), 0) / first.length;
}

export function onDesktop(...words) {
  gasket("render", ...words, "-o", "desktop.png");
  return rgbOf(readFileSync(join(scratch, "desktop.png")));
}
