// The page around the program: its canvas, address, storage and files. It draws nothing itself.
import { listenToKeys, listenToPointers } from "./input.js";
import { attachContext, loadModule, messageOf } from "./module.js";
import { openPopup } from "./popup.js";

const canvas = /** @type {HTMLCanvasElement} */ (document.querySelector("canvas"));
const field = /** @type {HTMLTextAreaElement} */ (document.querySelector("textarea"));
const chooser = /** @type {HTMLInputElement} */ (document.querySelector("input"));
const isEmbedded = new URLSearchParams(location.search).has("embed");

/** @type {import("./module.js").Module | undefined} */
let module;
/** @type {import("./gasket.js").Application | undefined} */
let application;
/** The scene while there is no application to hold it. @type {string | undefined} */
let heldLink;
let isInSight = !isEmbedded, frameRequest = 0, choreTimer = 0, activeAt = 0;

/** @param {string} text */
function fail(text) {
  /** @type {HTMLElement} */ (document.getElementById("message")).textContent = text;
  document.body.dataset.state = "failed";
}

/**
 * Storage may be forbidden or full, and the page works without it.
 * @template T
 * @param {() => T} use
 */
function withStorage(use) {
  try {
    return isEmbedded ? undefined : use();
  } catch {
    return undefined;
  }
}

/** For a reload of this tab at this address. */
function keep() {
  const link = application?.link() ?? heldLink;
  if (link) withStorage(() => sessionStorage.setItem("gasket", JSON.stringify({ at: openedAt, link })));
}
let openedAt = location.hash;

/**
 * @param {string} name
 * @param {BlobPart} bytes
 */
function download(name, bytes) {
  const href = URL.createObjectURL(new Blob([bytes]));
  Object.assign(document.createElement("a"), { href, download: name }).click();
  setTimeout(() => URL.revokeObjectURL(href), 60_000);
}

/** What the program may call. */
const page = {
  pasted: "",
  /** @param {string} title */
  setTitle: (title) => (document.title = title),
  /** @param {number} cursor */
  setCursor: (cursor) => (canvas.style.cursor = ["", "pointer", "text", "none"][cursor]),
  isTouched: () => matchMedia("(pointer: coarse)").matches,
  isFullScreen: () => Boolean(document.fullscreenElement),
  /** @param {boolean} full */
  setFullScreen(full) {
    (full ? document.documentElement.requestFullscreen?.() : document.exitFullscreen?.())?.catch(() => {});
  },
  /** @param {string} text */
  copy: (text) => void navigator.clipboard?.writeText(text).catch(() => {}),
  /** @param {string} link */
  async share(link) {
    history.replaceState(null, "", (openedAt = link));
    const isCopied = await navigator.clipboard?.writeText(location.href).then(() => true, () => false);
    application?.say(isCopied ? "The link is copied, and is in the address bar." : "The link is in the address bar.");
    wake();
  },
  openPopup,
  chooseFile: () => chooser.click(),
  /** @param {string} path */
  fileWritten(path) {
    const files = /** @type {import("./module.js").Module} */ (module).FS;
    if (path.startsWith("/state/recent/")) {
      const names = files.readdir("/state/recent").filter((name) => name.endsWith(".toml"));
      const texts = names.map((name) => [name, files.readFile(`/state/recent/${name}`, { encoding: "utf8" })]);
      withStorage(() => localStorage.setItem("gasket", JSON.stringify(texts)));
    } else if (path.startsWith("/state/")) {
      keep();
    } else {
      download(path.slice(path.lastIndexOf("/") + 1), files.readFile(path));
      files.unlink(path);
    }
  },
  /** @param {import("./export.js").Request} request */
  startExport(request) {
    const worker = new Worker("export.js", { type: "module" });
    /** @type {(outcome: string, failed: boolean) => void} */
    const end = (outcome, failed) => {
      worker.terminate();
      Object.assign(job, { outcome, failed });
    };
    const job = { progress: 0, stop: () => (request.fps ? worker.postMessage("stop") : end("The export was stopped.", false)) };
    worker.onerror = () => end("The export could not start in this browser.", true);
    worker.onmessage = ({ data }) => {
      job.progress = data.progress ?? job.progress;
      if (data.bytes) download(data.name, data.bytes);
      if (data.bytes || data.error) end(data.error ?? `Downloaded ${data.name}`, Boolean(data.error));
    };
    worker.postMessage(request);
    return job;
  },
};

/** Runs frames for as long as there is something to do, and then nothing at all. */
function step() {
  cancelAnimationFrame(frameRequest);
  clearTimeout(choreTimer);
  frameRequest = 0;
  if (!application || !isInSight) return undefined;
  try {
    const state = application.step();
    document.body.dataset.state = state.isSettled ? "ready" : "drawing";
    if (state.wantsText) field.focus({ preventScroll: true });
    else if (document.activeElement === field) canvas.focus({ preventScroll: true });
    if (!state.isSettled) wake();
    else if (state.hasChores || performance.now() < activeAt + 500) choreTimer = setTimeout(step, 250);
    return state;
  } catch (error) {
    application = undefined;
    fail(`${messageOf(module, error)}. Reload the page to go on from where you were.`);
    return undefined;
  }
}

function wake() {
  activeAt = performance.now();
  if (application) document.body.dataset.state = "drawing";
  frameRequest ||= requestAnimationFrame(step);
}

function resize() {
  const { width, height } = canvas.getBoundingClientRect();
  const pixels = [Math.round(width * devicePixelRatio), Math.round(height * devicePixelRatio)];
  if (canvas.width !== pixels[0] || canvas.height !== pixels[1]) [canvas.width, canvas.height] = pixels;
  application?.resize(canvas.width, canvas.height, devicePixelRatio);
  wake();
}

function stop() {
  heldLink = application?.link() ?? heldLink;
  application?.delete();
  application = undefined;
}

/** @param {string} link */
function start(link) {
  if (!module) return;
  stop();
  try {
    attachContext(module, canvas);
    application = new module.Application(link.length > 1 ? link : "#sierpinski", isEmbedded);
    heldLink = undefined;
    resize();
  } catch (error) {
    heldLink = link;
    fail(messageOf(module, error));
  }
}

/** @param {FileList | null | undefined} files */
async function open(files) {
  for (const file of [...(files ?? [])]) {
    const path = `/opened/${file.name.replaceAll("/", "_")}`;
    module?.FS.writeFile(path, new Uint8Array(await file.arrayBuffer()));
    application?.drop(path);
  }
  chooser.value = "";
  wake();
}

function listen() {
  const isListening = () => !document.body.classList.contains("waiting");
  /** @type {import("./input.js").Receiver} */
  const receiver = {
    isListening,
    send(...event) {
      application?.send(...event);
      wake();
    },
    isOnPicture(x, y) {
      const [left, top, right, bottom] = module?.Application.placeOf("canvas") ?? [];
      return x >= left && x < right && y >= top && y < bottom;
    },
    released() {
      for (let frames = 0; frames < 8 && isListening() && step()?.hasEvents; ++frames);
      step();
    },
    setPasted: (text) => (page.pasted = text),
  };
  listenToPointers(canvas, receiver);
  listenToKeys(field, receiver);

  canvas.addEventListener("click", () => {
    document.body.classList.remove("waiting");
    if (document.activeElement !== field) canvas.focus({ preventScroll: true });
  });
  addEventListener("blur", () => document.body.classList.toggle("waiting", isEmbedded));
  chooser.addEventListener("change", () => open(chooser.files));
  addEventListener("paste", (event) => open(event.clipboardData?.files));
  addEventListener("dragover", (event) => event.preventDefault());
  addEventListener("drop", (event) => {
    event.preventDefault();
    open(event.dataTransfer?.files);
  });
  // The browser takes the Esc that leaves full screen, so the program is told of it here.
  addEventListener("fullscreenchange", () => document.fullscreenElement || document.dispatchEvent(new KeyboardEvent("keydown", { key: "Escape" })));
  addEventListener("resize", resize);
  addEventListener("pagehide", keep);
  addEventListener("hashchange", () => start((openedAt = location.hash)));
  canvas.addEventListener("webglcontextlost", (event) => {
    event.preventDefault();
    stop();
    keep();
    fail("The browser took the graphics away. Your scene is kept, and will be back when they are.");
  });
  canvas.addEventListener("webglcontextrestored", () => start(heldLink ?? location.hash));
}

document.body.classList.toggle("waiting", isEmbedded);
// An embedded figure costs nothing, not even its download, until it is first seen.
await new Promise((seen) => new IntersectionObserver((entries) => {
  isInSight = entries[entries.length - 1].isIntersecting;
  if (isInSight) seen(wake());
}).observe(canvas));
try {
  module = await loadModule(page);
  for (const [name, text] of withStorage(() => JSON.parse(localStorage.getItem("gasket") ?? "[]")) ?? [])
    module.FS.writeFile(`/state/recent/${name}`, text);
  const kept = withStorage(() => JSON.parse(sessionStorage.getItem("gasket") ?? "{}"));
  listen();
  start(kept?.at === location.hash ? kept.link : location.hash);
  // For tests, and for anyone curious at the console.
  Object.assign(globalThis, { gasket: { module, link: () => application?.link() } });
  navigator.serviceWorker?.register("offline.js").catch(() => {});
} catch (error) {
  fail(`Gasket could not be loaded: ${messageOf(module, error)}`);
}
