// Chromium, Firefox and WebKit, each through its own WebDriver server.
import { execFileSync, spawn } from "node:child_process";
import { once } from "node:events";
import { readFileSync } from "node:fs";
import { createServer } from "node:net";
import { join } from "node:path";
import { setTimeout as sleep } from "node:timers/promises";
import { address, extraPages, gasket, rgbOf, scratch, site } from "./site.js";

const shell = (command) => execFileSync("sh", ["-c", command], { encoding: "utf8" }).trim();

/** The names of those to test in, which .ci/web sets. */
export const chosenEngines = (process.env.GASKET_ENGINES ?? "Chromium").split(" ");

const engines = {
  Chromium: () => ({
    driver: "chromedriver",
    "goog:chromeOptions": { args: ["--headless", "--no-sandbox", "--use-angle=swiftshader", "--enable-unsafe-swiftshader"] },
  }),
  Firefox: () => ({
    driver: "geckodriver",
    "moz:firefoxOptions": { binary: shell("readlink -f $(command -v firefox-esr)"), prefs: { "webgl.force-enabled": true } },
  }),
  WebKit: () => ({
    driver: "WebKitWebDriver",
    "webkitgtk:browserOptions": { binary: shell("ls /usr/lib/*/webkit2gtk-4.*/MiniBrowser | tail -1"), args: ["--automation"] },
  }),
};

export const Key = { tab: "\uE004", enter: "\uE007", escape: "\uE00C", right: "\uE014" };

// The page as a poorer device would have it.
extraPages.set("device.js", readFileSync(join(import.meta.dirname, "device.js")));
extraPages.set("device.html", readFileSync(join(site, "index.html"), "utf8").replace("<title>", '<script src="device.js"></script><title>'));
// No desktop browser's window is as narrow as a phone, so the page is in a frame.
extraPages.set("frame.html", '<!doctype html><title>Frame</title><body style="margin: 0"><iframe style="border: 0; display: block"></iframe>');

async function freePort() {
  const server = createServer().listen(0, "127.0.0.1");
  await once(server, "listening");
  const { port } = server.address();
  await once(server.close(), "close");
  return port;
}

async function eventually(what, attempt) {
  for (const deadline = Date.now() + 180_000; Date.now() < deadline; await sleep(100)) {
    const result = await attempt();
    if (result) return result;
  }
  throw new Error(`It never came true that ${what}`);
}

export class Browser {
  #processes = [];
  #address;
  #size;

  async start(engine) {
    const { driver, ...capabilities } = engines[engine]();
    const display = spawn("Xvfb", ["-displayfd", "1", "-nolisten", "tcp", "-noreset", "-screen", "0", "1200x1100x24"], { stdio: ["ignore", "pipe", "ignore"] });
    const [number] = await once(display.stdout, "data");
    const port = await freePort();
    const env = { ...process.env, DISPLAY: `:${String(number).trim()}`, HOME: scratch };
    this.#processes = [spawn(driver, [`--port=${port}`], { env, stdio: "ignore" }), display];
    this.#address = `http://127.0.0.1:${port}`;
    await eventually(`${driver} answers`, () => fetch(`${this.#address}/status`).catch(() => false));
    const { sessionId } = await this.send("/session", { capabilities: { alwaysMatch: capabilities } });
    this.#address += `/session/${sessionId}`;
    await this.send("/window/rect", { width: 1100, height: 1050 });
  }

  async stop() {
    await this.send("", undefined, "DELETE").catch(() => {});
    for (const child of this.#processes) child.kill();
  }

  async send(path, body, method = body ? "POST" : "GET") {
    const response = await fetch(this.#address + path, { method, headers: { "content-type": "application/json" }, body: JSON.stringify(body) });
    const { value } = await response.json();
    if (!response.ok) throw new Error(`${path}: ${value.error}: ${value.message}`);
    return value;
  }

  run(work, ...args) {
    return this.send("/execute/sync", { script: `return (${work})(...arguments)`, args });
  }

  until(condition, ...args) {
    return eventually(`${condition} holds for [${args}]`, () => this.run(condition, ...args));
  }

  async settle() {
    await this.until(() => ["ready", "failed"].includes(document.body?.dataset.state));
    const failure = await this.run(() => document.body.dataset.state === "failed" && document.getElementById("message").textContent);
    if (failure) throw new Error(failure);
  }

  async visit(rest, size = [900, 600]) {
    this.#size = size;
    await this.send("/url", { url: `${address}frame.html?${Date.now()}` });
    await this.run((src, [width, height]) => new Promise((onload) => Object.assign(document.querySelector("iframe"), { src, width, height, onload: () => onload(true) })), rest, size);
    await this.send("/frame", { id: 0 });
    await this.settle();
  }

  /** Closes the tab, and goes on in a new one. */
  async replaceTab() {
    const { handle } = await this.send("/window/new", { type: "tab" });
    await this.send("/window", undefined, "DELETE");
    await this.send("/window", { handle });
  }

  async press(...keys) {
    for (const value of keys) {
      await this.send("/actions", { actions: [{ type: "key", id: "keys", actions: [{ type: "keyDown", value }, { type: "keyUp", value }] }] });
      await this.run(() => new Promise((done) => requestAnimationFrame(() => requestAnimationFrame(() => done(true)))));
    }
  }

  /** The middle of an item that the program has named. */
  async placeOf(item) {
    const [left, top, right, bottom] = await this.until((name) => window.gasket?.module.Application.placeOf(name), item);
    return [(left + right) / 2, (top + bottom) / 2];
  }

  /** One finger, through these places. Not every driver has fingers, so the page is sent their events. */
  async touch(...places) {
    await this.run(async (path) => {
      const send = (type, [clientX, clientY]) =>
        document.querySelector("canvas").dispatchEvent(new PointerEvent(type, { pointerType: "touch", pointerId: 7, clientX, clientY }));
      send("pointerdown", path[0]);
      for (const place of path.slice(1)) {
        await new Promise(requestAnimationFrame);
        send("pointermove", place);
      }
      send("pointerup", path.at(-1));
    }, places);
    await this.settle();
  }

  async tap(item) {
    await this.touch(await this.placeOf(item));
  }

  async scene() {
    return gasket("show", await this.run(() => window.gasket.link()));
  }

  async pixels() {
    await this.run(() => new Promise((done) => requestAnimationFrame(() => requestAnimationFrame(() => done(true)))));
    return rgbOf(Buffer.from(await this.send("/screenshot"), "base64"), `crop=${this.#size.join(":")}:0:0`);
  }
}
