// The page around the program: its canvas, its address and its life. It draws nothing itself.
import { Loudspeaker, Microphone } from "./audio.js";
import { ControlList, isBox } from "./controls.js";
import { FileStore, storeFolder } from "./file-store.js";
import { download, startExport, takeIn } from "./files.js";
import { isPointing, isTouched, listenToKeys, listenToPointers } from "./input.js";
import { attachContext, loadModule, messageOf } from "./module.js";
import { hasPopup, openPopup } from "./popup.js";
import { RefreshMeter } from "./refresh.js";
import { VoiceFile, startDecoding } from "./sound-files.js";
import { StateFolder, historyEntry, isOpenTab, keepWork, keptWork, makePersistent, meetOtherTabs, tab } from "./storage.js";

/** @param {string} id */
const element = (id) => /** @type {HTMLElement} */ (document.getElementById(id));
const canvas = /** @type {HTMLCanvasElement} */ (element("picture"));
const area = element("area");
const chooser = /** @type {HTMLInputElement} */ (element("chooser"));
const options = new URLSearchParams(location.search);
const isEmbedded = options.has("embed");
const stillness = matchMedia("(prefers-reduced-motion: reduce)");
const unkept = "This browser will not keep a copy of your work, so save it before you leave.";
const refresh = new RefreshMeter(() => new Promise(requestAnimationFrame));

/** @type {import("./module.js").Module | undefined} */
let module;
/** @type {import("./gasket.js").Application | undefined} */
let application;
/** The work while there is no application to hold it. @type {import("./gasket.js").Work | undefined} */
let heldWork;
/** None in an embedded figure, which keeps nothing. @type {StateFolder | undefined} */
let stateFolder;
/** @type {FileStore | undefined} */
let fileStore;
let entry = historyEntry();
let hasAskedToPersist = false;
let isInSight = !isEmbedded, isKept = true, isDrawing = false, isPaused = false, frameRequest = 0, choreTimer = 0, activeAt = 0;

const controls = new ControlList(element("controls"), {
  set(id, value) {
    application?.setControl(id, value);
    // Within the gesture, when a browser allows a pop-up or the full screen. The second frame shows what the first changed.
    catchUp();
    if (!isBox(document.activeElement)) step();
    wake();
  },
  focus(id) {
    application?.focusControl(id);
    wake();
  },
  leave: () => canvas.focus({ preventScroll: true }),
  isPointing,
});

/** @param {string} text */
function fail(text) {
  element("message").textContent = text;
  document.body.dataset.state = "failed";
}

/**
 * @param {string} text
 * @param {boolean} isRemark it then does not take the place of a warning
 */
function say(text, isRemark = false) {
  application?.say(text, isRemark);
  wake();
}

function keep() {
  const work = application?.work() ?? heldWork;
  if (!stateFolder) return;
  if (work) keepWork(entry, work);
  const wasKept = isKept;
  isKept = stateFolder.save();
  if (wasKept && !isKept) say(unkept);
  if (!isKept || hasAskedToPersist || !application?.isModified()) return;
  hasAskedToPersist = true;
  makePersistent().then((is) => is || say("This browser may clear its copy of your work after a week away, so save what matters."));
}

const loaded = () => /** @type {import("./module.js").Module} */ (module);

/** @param {string} path of a file in the store */
const keepFile = (path) => fileStore?.keep(path).catch(() => say(unkept));

/** What the program may call. */
const page = {
  pasted: "",
  tab,
  isOpenTab,
  isTouched,
  openPopup,
  startExport,
  /** @param {string} name */
  openMicrophone: (name) => new Microphone(name),
  openLoudspeaker: () => new Loudspeaker(),
  /** @type {(file: string, samples: string) => object} */
  startDecoding: (file, samples) => startDecoding(loaded(), file, samples),
  /** @param {string} path */
  startVoiceFile: (path) => new VoiceFile(loaded(), path, () => keepFile(path)),
  framesPerSecond: () => refresh.framesPerSecond,
  wantsStillness: () => stillness.matches,
  /** @param {string} title */
  setTitle: (title) => (document.title = title),
  /** @param {number} cursor */
  setCursor: (cursor) => (area.style.cursor = ["", "pointer", "text", "none"][cursor]),
  isFullScreen: () => Boolean(document.fullscreenElement),
  /** @param {boolean} full */
  setFullScreen(full) {
    (full ? document.documentElement.requestFullscreen?.() : document.exitFullscreen?.())?.catch(() => {});
  },
  /** @param {string} text */
  copy(text) {
    const copy = async () => navigator.clipboard.writeText(text);
    copy().then(() => say("The scene is on the clipboard.", true), () => say("This browser would not copy the scene. Save it instead."));
  },
  /** @param {string} path */
  copyPicture(path) {
    const png = new Blob([module?.FS.readFile(path) ?? ""], { type: "image/png" });
    const copy = async () => navigator.clipboard.write([new ClipboardItem({ "image/png": png })]);
    copy().then(() => say("The picture is on the clipboard."), () => say("This browser would not take the picture. Export it as a PNG instead."));
  },
  /** @param {string} link from its ? or # on */
  async share(link) {
    const address = new URL(link, location.origin + location.pathname);
    history.replaceState(history.state, "", address.hash);
    const isCopied = await navigator.clipboard?.writeText(address.href).then(() => true, () => false);
    if (!isCopied) history.replaceState(history.state, "", address);
    say(isCopied ? "The link is copied." : "The link is in the address bar.", true);
  },
  chooseFile: () => chooser.click(),
  /** @param {string} path */
  fileWritten(path) {
    const files = loaded().FS;
    if (path.startsWith(storeFolder)) return keepFile(path);
    if (path.startsWith("/state/")) return queueMicrotask(keep); // once the program has also removed what it means to
    download(path.slice(path.lastIndexOf("/") + 1), files.readFile(path));
    files.unlink(path);
  },
};

function placeLicencesLink() {
  const [, , right, bottom] = module?.Application.placeOf("panel") ?? [];
  document.body.classList.toggle("has-panel", right > 0);
  Object.assign(element("licences").style, { left: `${right}px`, top: `${bottom}px` });
}

/** @param {import("./gasket.js").State} state */
function mirror(state) {
  document.body.dataset.state = state.isSettled ? "ready" : "drawing";
  document.body.classList.toggle("light", state.isLight);
  area.style.setProperty("--scale", String(state.scale));
  placeLicencesLink();
  controls.follow(state.controls === undefined ? undefined : JSON.parse(state.controls), state.focus, state.selectsAll);
  if (state.description !== undefined) element("description").textContent = state.description;
  if (state.message !== undefined) element("status").textContent = state.message;
}

/**
 * The display is timed whenever the picture comes to rest, and in a pause if its frames keep coming late.
 * @param {boolean} goesOn
 */
async function timeDisplay(goesOn) {
  const wasDrawing = isDrawing;
  isDrawing = goesOn;
  if (!wasDrawing && !goesOn) return;
  const wantsPause = refresh.hearFrame(performance.now(), wasDrawing);
  if (!goesOn) return refresh.measure();
  if (!wantsPause || isPaused) return;
  isPaused = true;
  await refresh.measure();
  isPaused = false;
  wake();
}

/** Runs frames until all that was sent is dealt with. */
function catchUp() {
  const mostFrames = 12; // a click takes three, and a box four more to open
  for (let frames = 0; frames < mostFrames && step()?.needsFrames; ++frames);
}

/** Runs frames for as long as there is something to do, and then nothing at all. */
function step() {
  cancelAnimationFrame(frameRequest);
  clearTimeout(choreTimer);
  frameRequest = 0;
  if (!application || !isInSight) return undefined;
  try {
    const state = application.step();
    mirror(state);
    timeDisplay(!state.isSettled);
    if (!state.isSettled) wake();
    // A hidden tab gets no frames, and a recording must still be written.
    if (state.isRecording) choreTimer = setTimeout(step, state.isSettled ? 50 : 500);
    else if (state.isSettled && (state.hasChores || performance.now() < activeAt + 500)) choreTimer = setTimeout(step, 250);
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
  if (!isPaused) frameRequest ||= requestAnimationFrame(step);
}

function resize() {
  const { width, height } = canvas.getBoundingClientRect();
  const pixels = [Math.round(width * devicePixelRatio), Math.round(height * devicePixelRatio)];
  if (canvas.width !== pixels[0] || canvas.height !== pixels[1]) [canvas.width, canvas.height] = pixels;
  application?.resize(canvas.width, canvas.height, devicePixelRatio);
  wake();
}

/** Its work goes among the recent ones, and stays with its entry of the history. */
function stop() {
  heldWork = application?.work() ?? heldWork;
  application?.close();
  application?.delete();
  application = undefined;
  keep();
}

/** @param {import("./gasket.js").Work} work */
function start(work) {
  if (!module) return;
  try {
    attachContext(module, canvas);
    application = new module.Application(work, isEmbedded, options.has("present"));
    heldWork = undefined;
    resize();
  } catch (error) {
    heldWork = work;
    fail(messageOf(module, error));
  }
}

function followAddress() {
  const wasModified = application?.isModified();
  stop();
  entry = historyEntry();
  start((stateFolder && keptWork(entry)) ?? { link: location.hash });
  if (wasModified && stateFolder) say("Your work is in the Gallery, under Recent, and Back returns to it.");
}

/** @param {FileList | null | undefined} files */
async function open(files) {
  for (const file of [...(files ?? [])]) if (module) application?.drop(await takeIn(module, file));
  chooser.value = "";
  wake();
}

function listenToInput() {
  const isListening = () => Boolean(application) && !document.body.classList.contains("waiting");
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
    catchUp,
    setPasted: (text) => (page.pasted = text),
    escaped() {
      if (!isEmbedded) return;
      canvas.blur();
      parent.focus(); // or the keys would go on coming to this frame
    },
  };
  listenToPointers(area, receiver);
  listenToKeys(receiver);
  area.addEventListener("click", () => element("controls").contains(document.activeElement) || canvas.focus({ preventScroll: true }));
  // An embedded figure has the wheel and the keys only while it has the focus.
  addEventListener("focusin", () => document.body.classList.remove("waiting"));
  for (const name of ["blur", "focusout"]) addEventListener(name, () => document.body.classList.toggle("waiting", isEmbedded));
  area.addEventListener("click", () => document.body.classList.remove("waiting"));

  // Only Tab makes the picture show that it has the focus, or any shortcut would frame a talk.
  addEventListener("keyup", (event) => document.body.classList.toggle("tabbing", event.key === "Tab" || event.key === "Shift"));
  chooser.addEventListener("change", () => open(chooser.files));
  chooser.addEventListener("cancel", () => application?.cancelChoice());
  addEventListener("paste", (event) => open(event.clipboardData?.files));
  addEventListener("dragover", (event) => event.preventDefault());
  addEventListener("drop", (event) => {
    event.preventDefault();
    open(event.dataTransfer?.files);
  });
  // The browser takes the Esc that leaves full screen, so the program is told of it here. A pop-up ends it too.
  addEventListener("fullscreenchange", () => {
    if (!document.fullscreenElement && !hasPopup()) document.dispatchEvent(new KeyboardEvent("keydown", { key: "Escape" }));
  });
}

function listenToLife() {
  addEventListener("resize", resize);
  addEventListener("hashchange", followAddress);
  addEventListener("beforeunload", (event) => {
    if (application?.isExporting() || (stateFolder && application?.isModified())) event.preventDefault();
  });
  // Work that was never saved is left as a crash would leave it, so that the next visit offers it.
  addEventListener("pagehide", () => {
    if (!application?.isModified()) application?.close();
    else application.keepRunning();
    keep();
  });
  canvas.addEventListener("webglcontextlost", (event) => {
    event.preventDefault();
    application?.suspend();
    stop();
    fail("The browser took the graphics away. Your scene is kept, and will be back when they are.");
  });
  canvas.addEventListener("webglcontextrestored", () => start({ link: location.hash, ...heldWork, isSuspended: true }));
}

document.body.classList.toggle("waiting", isEmbedded);
// An embedded figure costs nothing, not even its download, until it is first seen.
await new Promise((seen) => {
  if (isInSight) seen(undefined);
  new IntersectionObserver((entries) => {
    isInSight = entries[entries.length - 1].isIntersecting;
    if (isInSight) seen(wake());
  }).observe(canvas);
});
refresh.measure(); // while the program is on its way
try {
  [module] = await Promise.all([loadModule(page), isEmbedded || meetOtherTabs()]);
  stateFolder = isEmbedded ? undefined : new StateFolder(module);
  fileStore = isEmbedded ? undefined : new FileStore(module);
  await fileStore?.load();
  listenToInput();
  listenToLife();
  followAddress();
  fileStore?.sweep();
  // For tests, and for anyone curious at the console.
  Object.assign(globalThis, { gasket: { module, link: () => application?.link() } });
  navigator.serviceWorker?.register("offline.js").catch(() => {});
} catch (error) {
  fail(`Gasket could not be loaded: ${messageOf(module, error)}`);
}
