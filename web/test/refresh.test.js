import assert from "node:assert/strict";
import { test } from "node:test";
import { RefreshMeter } from "../refresh.js";

/** A display, and a page that draws on it without a rest. */
class Simulation {
  now = 0;
  pauses = 0;
  meter = new RefreshMeter(async () => (this.now += 1000 / this.hertz));

  constructor(hertz) {
    this.hertz = hertz;
  }

  async draw(seconds, workMilliseconds) {
    const period = 1000 / this.hertz, end = this.now + 1000 * seconds;
    for (let first = true; this.now < end; first = false) {
      this.now += Math.ceil(workMilliseconds / period) * period;
      if (!this.meter.hearFrame(this.now, !first)) continue;
      ++this.pauses;
      await this.meter.measure();
    }
    return Math.round(this.meter.framesPerSecond);
  }
}

test("a display's rate is found at rest", async () => {
  for (const hertz of [30, 60, 144]) {
    const simulation = new Simulation(hertz);
    await simulation.meter.measure();
    assert.equal(await simulation.draw(10, 2), hertz);
    assert.equal(simulation.pauses, 0);
  }
});

test("a phone that starts to save power during a dive is not taken for a slow GPU", async () => {
  const simulation = new Simulation(60);
  await simulation.draw(1, 2);
  simulation.hertz = 30;
  assert.equal(await simulation.draw(10, 2), 30);
  assert.equal(simulation.pauses, 1);
});

test("a slow GPU is not taken for a slow display, and is seldom paused", async () => {
  const simulation = new Simulation(60);
  assert.equal(await simulation.draw(60, 30), 60);
  assert.ok(simulation.pauses >= 1 && simulation.pauses <= 6);
});
