// An audio worklet, which hands the microphone's sound to the page as 16-bit samples at the program's rate.

/** TypeScript's libraries do not describe a worklet's globals. @type {any} */
const worklet = globalThis;

class Capture extends worklet.AudioWorkletProcessor {
  /** @type {number[]} */
  #samples = [];
  /** How far the next sample to give lies past the last one that came, in those that come. */
  #offset = 1;
  #last = 0;
  #rate;

  /** @param {{processorOptions: {soundRate: number}}} options */
  constructor({ processorOptions }) {
    super();
    this.#rate = processorOptions.soundRate;
  }

  /** @param {Float32Array[][]} inputs */
  process([[channel = new Float32Array()]]) {
    for (const sample of channel) {
      for (; this.#offset <= 1; this.#offset += worklet.sampleRate / this.#rate) {
        const level = this.#last + this.#offset * (sample - this.#last);
        this.#samples.push(Math.round(32_767 * Math.max(-1, Math.min(1, level))));
      }
      this.#offset -= 1;
      this.#last = sample;
    }
    if (this.#samples.length >= this.#rate / 50)
      this.port.postMessage({ samples: Int16Array.from(this.#samples.splice(0)), time: worklet.currentTime + channel.length / worklet.sampleRate });
    return true;
  }
}

worklet.registerProcessor("capture", Capture);
