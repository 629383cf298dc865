// Decodes sound files and writes recorded voices, as src/output/web/sound_codec.cpp asks.
import { soundRate } from "./audio.js";

/** As src/output/sound_codec.h has it. */
const voiceBitsPerSecond = 64_000;

/**
 * One channel, or nothing if the sound is damaged. A worker has no such decoder.
 * @param {BlobPart} bytes
 */
export async function decoded(bytes) {
  const context = new OfflineAudioContext(1, 1, soundRate);
  const sound = await context.decodeAudioData(await new Blob([bytes]).arrayBuffer()).catch(() => undefined);
  if (!sound) return undefined;
  const channels = Array.from({ length: sound.numberOfChannels }, (_, channel) => sound.getChannelData(channel));
  const samples = new Int16Array(sound.length);
  for (let i = 0; i < samples.length; ++i) {
    let sum = 0;
    for (const channel of channels) sum += channel[i];
    samples[i] = 32_767 * Math.max(-1, Math.min(1, sum / channels.length));
  }
  return new Uint8Array(samples.buffer);
}

/**
 * @param {import("./module.js").Module} module
 * @param {string} file
 * @param {string} samples
 */
export function startDecoding(module, file, samples) {
  const job = { isDone: false, hasFailed: false };
  decoded(module.FS.readFile(file)).then((bytes) => {
    if (bytes && module.FS.analyzePath(file).exists) module.FS.writeFile(samples, bytes);
    Object.assign(job, { isDone: true, hasFailed: !bytes });
  });
  return job;
}

/** Puts 16-bit samples into one of Mediabunny's outputs, which must not have started yet. */
export class SoundTrack {
  count = 0;
  #media;
  #source;

  /**
   * @param {typeof import("./mediabunny.js")} media
   * @param {import("./mediabunny.js").Output} output
   * @param {import("./mediabunny.js").AudioCodec} codec
   * @param {number} bitrate
   */
  constructor(media, output, codec, bitrate) {
    this.#media = media;
    this.#source = new media.AudioSampleSource({ codec, bitrate });
    output.addAudioTrack(this.#source);
  }

  /** @param {Int16Array} data */
  async add(data) {
    if (data.length === 0) return;
    const shape = { numberOfChannels: 1, sampleRate: soundRate, timestamp: this.count / soundRate };
    const sample = new this.#media.AudioSample({ data, format: "s16", ...shape });
    this.count += data.length;
    await this.#source.add(sample);
    sample.close();
  }
}

export class VoiceFile {
  isDone = false;
  fault = "";
  /** Each step waits for the one before. */
  #work;
  #keep;

  /**
   * @param {import("./module.js").Module} module
   * @param {string} path
   * @param {() => Promise<void> | undefined} keep stores the file as it is so far
   */
  constructor(module, path, keep) {
    this.#keep = keep;
    module.FS.writeFile(path, "");
    this.#work = this.#start((page) => module.FS.writeFile(path, page, { flags: "a" }));
  }

  /** @param {(page: Uint8Array) => void} onPage */
  async #start(onPage) {
    const media = await import("./mediabunny.js");
    if (!(await media.canEncodeAudio("opus", { numberOfChannels: 1, sampleRate: soundRate }))) throw new Error("this browser has no Opus encoder");
    const output = new media.Output({ format: new media.OggOutputFormat({ maximumPageDuration: 0.25, onPage }), target: new media.NullTarget() });
    const track = new SoundTrack(media, output, "opus", voiceBitsPerSecond);
    await output.start();
    return { output, track };
  }

  /** @param {(parts: {output: import("./mediabunny.js").Output, track: SoundTrack}) => Promise<void>} step */
  #then(step) {
    this.#work = this.#work.then(async (parts) => (await step(parts), parts));
    return this.#work.catch((error) => (this.fault = `the voice cannot be written: ${error.message}`));
  }

  /** @param {Int16Array} view valid only during this call */
  add(view) {
    const samples = view.slice();
    this.#then(async ({ track }) => {
      const halfSeconds = () => Math.floor((2 * track.count) / soundRate);
      const before = halfSeconds();
      await track.add(samples);
      if (halfSeconds() > before) this.#keep();
    });
  }

  close() {
    this.#then(({ output }) => output.finalize()).then(this.#keep).then(() => (this.isDone = true));
  }
}
