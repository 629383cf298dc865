// A worker that writes one picture or film, so that the page never waits for it.
import { attachContext, loadModule, messageOf } from "./module.js";

/** @typedef {{scene: string, name: string, fps?: number}} Request as src/ui/web/exporter.cpp makes it */

let isStopped = false;

/**
 * @param {import("./gasket.js").FilmJob} film
 * @param {(pixels: Uint8Array, number: number) => Promise<void> | void} take
 */
async function forEachFrame(film, take) {
  const { frames } = film.facts();
  for (let number = 0; number < frames && (!isStopped || number === 0); ++number) {
    await take(film.frame(number), number);
    postMessage({ progress: (number + 1) / frames });
    await new Promise((resume) => setTimeout(resume)); // a Stop can only be heard here
  }
}

/**
 * @param {import("./gasket.js").FilmJob} film
 * @param {string} name
 * @param {number} fps
 */
async function encodeVideo(film, name, fps) {
  const media = await import("./mediabunny.js");
  const { width, height, transparent } = film.facts();
  const isMp4 = name.toLowerCase().endsWith(".mp4");
  const bitrate = Math.round(0.24 * Math.max(width * height, 640 * 360) * Math.max(fps, 30)); // as on the desktop
  const codec = await media.getFirstEncodableVideoCodec(isMp4 ? ["avc", "vp9", "av1"] : ["vp9", "vp8"], { width, height, bitrate });
  if (!codec) throw new Error("this browser cannot encode such a film; try a GIF, or a smaller size");

  const target = new media.BufferTarget();
  const format = isMp4 ? new media.Mp4OutputFormat({ fastStart: "in-memory" }) : new media.WebMOutputFormat();
  const output = new media.Output({ format, target });
  const source = new media.VideoSampleSource({ codec, bitrate, alpha: transparent ? "keep" : "discard" });
  output.addVideoTrack(source, { frameRate: fps });
  await output.start();
  await forEachFrame(film, async (pixels, number) => {
    const shape = { codedWidth: width, codedHeight: height, timestamp: number / fps, duration: 1 / fps };
    const sample = new media.VideoSample(pixels, { format: transparent ? "RGBA" : "RGBX", ...shape });
    await source.add(sample);
    sample.close();
  });
  await output.finalize();
  postMessage({ name: isStopped ? name.replace(/\.\w+$/, ".partial$&") : name, bytes: target.buffer });
}

/** @param {Request} request */
async function write(request) {
  /** @type {import("./module.js").Module | undefined} */
  let module;
  try {
    module = await loadModule({
      /** @param {number} progress */
      progress: (progress) => postMessage({ progress }),
      /** @param {string} path */
      fileWritten: (path) => postMessage({ name: path.split("/").pop(), bytes: module?.FS.readFile(path) }),
    });
    attachContext(module, new OffscreenCanvas(1, 1));
    if (!request.fps) return module.writePicture(request);
    const film = new module.FilmJob(request);
    if (!film.facts().isGif) return await encodeVideo(film, request.name, request.fps);
    await forEachFrame(film, () => {});
    film.finishGif(!isStopped);
  } catch (error) {
    postMessage({ error: messageOf(module, error) });
  }
}

addEventListener("message", ({ data }) => (data === "stop" ? (isStopped = true) : write(data)));
