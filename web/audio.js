// The microphone and the loudspeaker, as src/os/web/audio.cpp uses them.

/** As src/os/audio.h has it. */
export const soundRate = 48_000;

/** By the name of the browser's error. @type {Record<string, string>} */
const refusals = {
  NotAllowedError: "the browser has no permission to use the microphone; allow it for this site, and try again",
  NotFoundError: "there is no microphone; plug one in, and try again",
  OverconstrainedError: "the microphone that you chose is not there any more",
  NotReadableError: "the microphone cannot be opened; another program may be using it",
};

const allMicrophones = async () => (await navigator.mediaDevices.enumerateDevices()).filter(({ kind }) => kind === "audioinput");

export class Microphone {
  fault = "";
  /** @type {string[]} */
  names = [];
  // At the device's own rate, since Firefox joins a microphone to no other.
  #context = new AudioContext();
  /** @type {MediaStream | undefined} */
  #stream;
  /** @type {number[]} */
  #samples = [];
  /** The context's time at the last sample that has come. @type {number | undefined} */
  #heardAt;
  #isClosed = false;

  /** @param {string} name empty for the browser's choice */
  constructor(name) {
    this.#open(name).catch((error) => (this.fault = refusals[error.name] ?? `the microphone cannot be opened: ${error.message}`));
  }

  /** @param {string} name */
  async #open(name) {
    if (!navigator.mediaDevices) throw new Error("a browser offers it only to a site that starts with https");
    const chosen = (await allMicrophones()).find(({ label }) => label === name)?.deviceId ?? name;
    // What browsers do for telephone calls makes a lecture sound like one.
    const plain = { echoCancellation: false, noiseSuppression: false, autoGainControl: false };
    this.#stream = await navigator.mediaDevices.getUserMedia({ audio: { ...plain, deviceId: name ? { exact: chosen } : undefined } });
    if (this.#isClosed) return this.close();
    this.#stream.getTracks()[0].onended = () => (this.fault = "the microphone has stopped; it may have been unplugged");
    this.names = (await allMicrophones()).map(({ label }) => label);
    await this.#context.audioWorklet.addModule("capture.js");
    const options = { numberOfOutputs: 0, channelCount: 1, channelCountMode: /** @type {const} */ ("explicit") };
    const capture = new AudioWorkletNode(this.#context, "capture", { ...options, processorOptions: { soundRate } });
    capture.port.onmessage = ({ data }) => {
      this.#samples.push(...data.samples);
      this.#heardAt = data.time;
    };
    this.#context.createMediaStreamSource(this.#stream).connect(capture);
    await this.#context.resume();
  }

  take = () => Int16Array.from(this.#samples.splice(0));

  /** A browser puts keys and frames before the worklet's messages. */
  late = () => Math.max(0, Math.round((this.#context.currentTime - (this.#heardAt ?? Infinity)) * soundRate));

  close() {
    this.#isClosed = true;
    for (const track of this.#stream?.getTracks() ?? []) track.stop();
    this.#context.close().catch(() => {}); // it may be closed already
  }
}

export class Loudspeaker {
  #context = new AudioContext({ sampleRate: soundRate });
  /** The context's sample at which all that was added has been played. */
  #end = 0;

  #now = () => Math.round(this.#context.currentTime * soundRate);

  /** @param {Int16Array} samples */
  add(samples) {
    const margin = soundRate / 20; // or the start would be past by the time that it is scheduled
    const buffer = new AudioBuffer({ length: samples.length, sampleRate: soundRate });
    buffer.copyToChannel(Float32Array.from(samples, (sample) => sample / 2 ** 15), 0);
    const source = new AudioBufferSourceNode(this.#context, { buffer });
    source.connect(this.#context.destination);
    this.#end = Math.max(this.#end, this.#now() + margin);
    source.start(this.#end / soundRate);
    this.#end += samples.length;
    this.#context.resume().catch(() => {}); // it has been closed
  }

  waiting = () => Math.max(0, this.#end - this.#now() + Math.round((this.#context.outputLatency ?? 0) * soundRate));

  close = () => void this.#context.close();
}
