// Files on their way into and out of the page.
import { decoded } from "./sound-files.js";

/**
 * @param {string} name
 * @param {BlobPart} bytes
 */
export function download(name, bytes) {
  // A phone's browser adds .txt to the name of what has no type and looks like text.
  const href = URL.createObjectURL(new Blob([bytes], { type: "application/octet-stream" }));
  Object.assign(document.createElement("a"), { href, download: name }).click();
  setTimeout(() => URL.revokeObjectURL(href), 60_000);
}

let openedCount = 0;

/**
 * Each gets a folder of its own, so that it never takes the place of another of its name.
 * @param {import("./module.js").Module} module
 * @param {File} file
 */
export async function takeIn(module, file) {
  const bytes = new Uint8Array(await file.arrayBuffer());
  const folder = `/opened/${++openedCount}`;
  const path = `${folder}/${file.name.replaceAll("/", "_")}`;
  module.FS.mkdir(folder);
  module.FS.writeFile(path, bytes);
  return path;
}

/** @param {import("./export.js").Request} request */
async function withSounds(request) {
  /** @type {Map<string, Uint8Array | undefined>} */
  const sounds = new Map();
  for (const [name, bytes] of request.files) if (request.voices.includes(name)) sounds.set(name, await decoded(bytes.slice()));
  return { ...request, sounds };
}

/**
 * Returns what src/ui/web/exporter.cpp watches.
 * @param {import("./export.js").Request} request
 */
export function startExport(request) {
  const worker = new Worker("export.js", { type: "module" });
  /** @type {(outcome: string, failed: boolean) => void} */
  const end = (outcome, failed) => {
    worker.terminate();
    Object.assign(job, { outcome, failed });
  };
  const drop = () => end("The export was stopped.", false);
  const job = { progress: 0, stop: () => (request.fps ? worker.postMessage("stop") : drop()) };
  worker.onerror = () => end("The export could not start in this browser.", true);
  worker.onmessage = ({ data }) => {
    job.progress = data.progress ?? job.progress;
    if (data.isDropped) drop();
    if (data.error) end(data.error, true);
    if (!data.bytes) return;
    download(data.name, data.bytes);
    end(`Downloaded ${data.name}. ${data.remark ?? ""}`.trim(), false);
  };
  withSounds(request)
    .then((whole) => worker.postMessage(whole, [...whole.sounds.values()].flatMap((bytes) => bytes?.buffer ?? [])))
    .catch((error) => end(`This browser cannot hold the talk's sound: ${error.message}. The desktop program can.`, true));
  return job;
}
