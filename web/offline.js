// A service worker that keeps the site, so that it works with no network after one visit.

const prefix = `gasket ${location.pathname} `;
const cacheName = `${prefix}@BUILD@`;
const files = ["./", "index.html", "page.css", "page.js", "input.js", "module.js", "popup.js", "controls.js", "files.js", "storage.js",
               "audio.js", "capture.js", "export.js", "sound-files.js", "file-store.js", "refresh.js", "mediabunny.js", "gasket.js", "gasket.wasm", "gasket.svg"];

/** @typedef {Event & {request: Request, waitUntil(work: Promise<unknown>): void, respondWith(answer: Promise<Response>): void}} WorkerEvent */
/** @type {(name: string, handle: (event: WorkerEvent) => void) => void} */
const on = (name, handle) => addEventListener(name, (event) => handle(/** @type {WorkerEvent} */ (event)));

on("install", (event) => {
  const fresh = files.map((file) => new Request(file, { cache: "no-cache" }));
  event.waitUntil(caches.open(cacheName).then((cache) => cache.addAll(fresh)));
});

on("activate", (event) => {
  /** @param {string} name */
  const isStale = (name) => name.startsWith(prefix) && name !== cacheName;
  event.waitUntil(caches.keys().then((names) => Promise.all(names.filter(isStale).map((name) => caches.delete(name)))));
});

on("fetch", (event) => {
  const kept = caches.match(event.request, { cacheName, ignoreSearch: true });
  event.respondWith(kept.then((response) => response ?? fetch(event.request)));
});
