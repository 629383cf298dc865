// How often the display refreshes. No browser says, and busy frames cannot tell a slow display from a slow GPU, so it
// is timed over a few frames in which nothing is drawn.

const quietFrames = 4;
/** Frames this many periods apart have missed a refresh. */
const latePeriods = 1.4;
/** Milliseconds of late frames after which the display is timed again. Each time is a short pause, so the wait doubles. */
const firstPatience = 1000;
/** No real display is slower; a hidden or starved page can be. */
const slowest = 24;

export class RefreshMeter {
  framesPerSecond = 60;
  isMeasuring = false;
  #nextFrame;
  #drawnAt = -Infinity;
  #promptAt = -Infinity;
  #patience = firstPatience;

  /** @param {() => Promise<number>} nextFrame gives the frame's time, in milliseconds */
  constructor(nextFrame) {
    this.#nextFrame = nextFrame;
  }

  async measure() {
    if (this.isMeasuring) return;
    this.isMeasuring = true;
    const drawnBefore = this.#drawnAt;
    let last = await this.#nextFrame(), shortest = Infinity;
    for (let frame = 0; frame < quietFrames; ++frame) {
      const now = await this.#nextFrame();
      shortest = Math.min(shortest, now - last);
      last = now;
    }
    const found = Math.max(slowest, 1000 / Math.max(shortest, 1));
    const wasQuiet = this.#drawnAt === drawnBefore;
    this.framesPerSecond = wasQuiet ? found : Math.max(found, this.framesPerSecond);
    this.#promptAt = last;
    this.isMeasuring = false;
  }

  /**
   * Hears of a frame that was drawn. True if the next few should be left empty, for a measurement.
   * @param {number} time
   * @param {boolean} followsAnother with no rest between them
   */
  hearFrame(time, followsAnother) {
    const isLate = followsAnother && time - this.#drawnAt > (latePeriods * 1000) / this.framesPerSecond;
    this.#drawnAt = time;
    if (!followsAnother) this.#patience = firstPatience;
    if (!isLate) this.#promptAt = time;
    if (time - this.#promptAt < this.#patience) return false;
    this.#patience *= 2;
    return true;
  }
}
