// A worker that writes one export, so that the page never waits for it.
import { soundRate } from "./audio.js";
import { attachContext, loadModule, messageOf } from "./module.js";
import { SoundTrack } from "./sound-files.js";

/** @typedef {{scene: string, files: [string, Uint8Array][], voices: string[], name: string, isNumbered: boolean, fps?: number}} Request as src/ui/web/exporter.cpp makes it */
/** @typedef {import("./gasket.js").FilmJob} FilmJob */

/** @typedef {{samples: Int16Array, subtitles: string}} Narration of the whole talk */

let isStopped = false;
const soundBitrate = 96_000;

/**
 * The first of the codecs that this browser has, if any.
 * @param {import("./mediabunny.js").AudioCodec[]} codecs
 */
const soundCodecOf = async (codecs) =>
  (await import("./mediabunny.js")).getFirstEncodableAudioCodec(codecs, { numberOfChannels: 1, sampleRate: soundRate, bitrate: soundBitrate });

/**
 * @param {import("./module.js").Module} module
 * @param {FilmJob} job
 * @returns {Narration}
 */
function narrationOf(module, job) {
  const { voice, subtitles } = job.facts();
  const bytes = voice ? /** @type {Uint8Array} */ (module.FS.readFile(voice)) : new Uint8Array();
  if (voice) module.FS.unlink(voice);
  return { samples: new Int16Array(bytes.buffer), subtitles: subtitles && String(module.FS.readFile(subtitles, { encoding: "utf8" })) };
}

/**
 * Writes a file for each of a deck's voices, and returns their names. PowerPoint has no Opus, so without AAC they are WAVs.
 * @param {import("./module.js").Module} module
 * @param {FilmJob} job
 * @param {Narration} narration
 */
async function writeDeckVoices(module, job, { samples }) {
  const media = await import("./mediabunny.js");
  const names = [];
  for (const [start, seconds] of job.facts().deckParts) {
    const codec = await soundCodecOf(["aac"]);
    const target = new media.BufferTarget();
    const output = new media.Output({ format: codec ? new media.Mp4OutputFormat() : new media.WavOutputFormat(), target });
    const track = new SoundTrack(media, output, codec ?? "pcm-s16", soundBitrate);
    await output.start();
    await track.add(samples.slice(start * soundRate, (start + seconds) * soundRate));
    await output.finalize();
    names.push(`voice${names.length}${codec ? ".m4a" : ".wav"}`);
    module.FS.writeFile(names[names.length - 1], new Uint8Array(/** @type {ArrayBuffer} */ (target.buffer)));
  }
  return names;
}

/**
 * @param {FilmJob} job
 * @param {number} clip
 * @param {(pixels: Uint8Array, number: number) => Promise<void> | void} take
 */
async function forEachFrame(job, clip, take) {
  const { frames } = job.facts();
  /** @param {number[]} counts */
  const sum = (counts) => counts.reduce((total, count) => total + count, 0);
  for (let number = 0; number < frames[clip] && (!isStopped || number === 0); ++number) {
    await take(job.frame(clip, number), number);
    postMessage({ progress: (sum(frames.slice(0, clip)) + number + 1) / sum(frames) });
    await new Promise((resume) => setTimeout(resume)); // a Stop can only be heard here
  }
}

/**
 * The first of the codecs that this browser has, if any.
 * @param {FilmJob} job
 * @param {import("./mediabunny.js").VideoCodec[]} codecs
 * @param {number} fps
 */
async function settingsFor(job, codecs, fps) {
  const media = await import("./mediabunny.js");
  const { width, height, bitrate } = job.facts();
  const codec = await media.getFirstEncodableVideoCodec(codecs, { width, height, bitrate });
  return codec && { codec, bitrate, fps };
}

/**
 * @param {FilmJob} job
 * @param {number} clip
 * @param {NonNullable<Awaited<ReturnType<typeof settingsFor>>>} settings
 * @param {Narration} narration
 */
async function encodeVideo(job, clip, { codec, bitrate, fps }, { samples, subtitles }) {
  const media = await import("./mediabunny.js");
  const { width, height, transparent, names, soundStarts } = job.facts();
  const target = new media.BufferTarget();
  const isMp4 = /\.mp4$/i.test(names[clip]);
  const format = isMp4 ? new media.Mp4OutputFormat({ fastStart: "in-memory" }) : new media.WebMOutputFormat();
  const output = new media.Output({ format, target });
  const source = new media.VideoSampleSource({ codec, bitrate, alpha: transparent ? "keep" : "discard" });
  output.addVideoTrack(source, { frameRate: fps });
  const soundCodec = soundStarts.length > 0 ? await soundCodecOf(isMp4 ? ["aac", "opus"] : ["opus"]) : undefined;
  if (soundCodec === null) throw new Error("this browser cannot encode sound; the desktop program can");
  const sound = soundCodec && new SoundTrack(media, output, soundCodec, soundBitrate);
  const words = new media.TextSubtitleSource("webvtt");
  if (subtitles) output.addSubtitleTrack(words);
  await output.start();
  if (subtitles) await words.add(subtitles).then(() => words.close());
  const first = Math.round(soundStarts[clip] * soundRate);
  // Each browser would turn RGB into YUV in a way of its own, so the program has done it.
  /** @type {{format: "RGBA" | "NV12", colorSpace?: VideoColorSpaceInit}} */
  const colours = transparent ? { format: "RGBA" }
    : { format: "NV12", colorSpace: { primaries: "bt709", transfer: "iec61966-2-1", matrix: "bt709", fullRange: false } };
  await forEachFrame(job, clip, async (pixels, number) => {
    const shape = { codedWidth: width, codedHeight: height, timestamp: number / fps, duration: 1 / fps };
    const sample = new media.VideoSample(pixels, { ...colours, ...shape });
    await source.add(sample);
    sample.close();
    await sound?.add(samples.slice(first + sound.count, first + Math.round(((number + 1) / fps) * soundRate)));
  });
  await output.finalize();
  return new Uint8Array(/** @type {ArrayBuffer} */ (target.buffer));
}

/**
 * Leaves its files in the module, and returns their names and any remark.
 * @param {import("./module.js").Module} module
 * @param {Request} request
 * @param {number} fps
 */
async function writeFilms(module, request, fps) {
  const job = new module.FilmJob(request);
  const { names, isGif } = job.facts();
  if (isGif) {
    await forEachFrame(job, 0, () => {});
    job.finishGif(!isStopped);
    return {};
  }
  const isDeck = /\.pptx$/i.test(request.name);
  const settings = await settingsFor(job, isDeck ? ["avc"] : /\.mp4$/i.test(request.name) ? ["avc", "vp9", "av1"] : ["vp9", "vp8"], fps);
  if (!settings && !isDeck) throw new Error("this browser cannot encode such a film; try a GIF, or a smaller size");
  const isOneFilm = !isDeck && !request.isNumbered;
  const narration = narrationOf(module, job);
  for (const [clip, name] of names.entries()) {
    if (!settings) break;
    const bytes = await encodeVideo(job, clip, settings, narration);
    if (isStopped && !isOneFilm) return { isDropped: true };
    const kept = isStopped ? name.replace(/\.\w+$/, ".partial$&") : name;
    module.FS.writeFile(kept, bytes);
    if (!isDeck) written.push(kept);
  }
  if (isDeck) job.finishDeck(Boolean(settings), await writeDeckVoices(module, job, narration));
  return { remark: settings ? "" : "It is made of stills, with no moves, since this browser cannot encode H.264." };
}

/** The names of the files that are finished. @type {string[]} */
const written = [];

/** @param {Request & {sounds: Map<string, Uint8Array | undefined>}} request with the samples of its voices, by their names */
async function write(request) {
  /** @type {import("./module.js").Module | undefined} */
  let module;
  try {
    module = await loadModule({
      /** @param {number} progress */
      progress: (progress) => postMessage({ progress }),
      /** @param {string} path */
      fileWritten: (path) => written.push(path.slice(path.lastIndexOf("/") + 1)),
      /** @type {(file: string, samples: string, name: string) => object} */
      startDecoding(_file, samples, name) {
        const bytes = request.sounds.get(name);
        request.sounds.delete(name);
        if (bytes) module?.FS.writeFile(samples, bytes);
        return { isDone: true, hasFailed: !bytes };
      },
    });
    attachContext(module, new OffscreenCanvas(1, 1));
    /** @type {{remark?: string, isDropped?: boolean}} */
    let outcome = {};
    if (/\.(srt|vtt)$/i.test(request.name)) module.writeSubtitles(request);
    else if (request.fps) outcome = await writeFilms(module, request, request.fps);
    else module.writePicture(request);
    const { remark, isDropped } = outcome;
    if (isDropped) return postMessage({ isDropped });
    if (request.isNumbered) module.zipNumberedFiles(request.name.replace(/%\d*d/, "").replace(/\.\w+$/, ".zip"), written.slice());
    const name = written[written.length - 1];
    postMessage({ name, bytes: module.FS.readFile(name), remark });
  } catch (error) {
    postMessage({ error: messageOf(module, error) });
  }
}

addEventListener("message", ({ data }) => (data === "stop" ? (isStopped = true) : write(data)));
