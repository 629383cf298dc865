import assert from "node:assert/strict";
import { execFileSync } from "node:child_process";
import { readFileSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { after, test } from "node:test";
import { click, closeAll, downloaded, microphoneFile, placeOf, reaches, visit, withPage } from "./browser.js";
import { address, gasket, linkTo, scratch } from "./site.js";

after(closeAll);

const ffmpeg = (...words) => execFileSync("ffmpeg", ["-v", "error", "-y", ...words], { cwd: scratch, maxBuffer: 1e8 });
// Half a second of tone, after each second and a half of silence.
ffmpeg("-f", "lavfi", "-i", "sine=440:r=48000:d=0.5,adelay=1500", microphoneFile);

const talk = linkTo(`size = [64, 64]\nmode = "removal"\ndepth = 0\nview.zoom = 0.01\n` + ["000000", "ffffff", "000000"]
  .map((grey, i) => `[[keyframes]]\ntravel = 0\nlook.background = "#${grey}"\nnotes = "a<b & c --> ${i}"`).join("\n"));
const speaker = { permissions: ["microphone"], viewport: { width: 700, height: 500 } };
const said = (page, words) => page.getByRole("status").getByText(words).waitFor({ state: "attached" });

function toneStartsIn(file) {
  const starts = [];
  let quiet = Infinity;
  new Int8Array(ffmpeg("-i", file, "-ac", "1", "-ar", "4000", "-f", "s8", "-")).forEach((level, i) => {
    if (Math.abs(level) > 6 && quiet > 3000) starts.push(i / 4000);
    quiet = Math.abs(level) > 6 ? 0 : quiet + 1;
  });
  return starts;
}

/** When the film turns from dark to light, or back. */
function turnsIn(film) {
  const isLight = [...ffmpeg("-i", film, "-vf", "scale=1:1", "-pix_fmt", "gray", "-f", "rawvideo", "-")].map((grey) => grey > 128);
  return isLight.flatMap((light, frame) => (frame > 0 && light !== isLight[frame - 1] ? [frame / 30] : []));
}

/** Clicks as each tone starts. A busy machine clicks late, so `lags` says by how much, on the sound's own clock. */
function clickAtEachTone() {
  window.lags = [];
  window.AudioWorkletNode = class extends AudioWorkletNode {
    constructor(context, ...rest) {
      super(context, ...rest);
      let loudAt = 0;
      this.port.addEventListener("message", ({ data: { samples, time } }) => {
        const first = samples.findIndex((sample) => Math.abs(sample) > 500);
        if (first < 0) return;
        const isNew = time > loudAt + 0.75;
        loudAt = time;
        if (!isNew) return;
        setTimeout(() => {
          const next = [...document.querySelectorAll("#controls button")].find((button) => /^Next$/.test(button.ariaLabel ?? button.textContent));
          // The clock stands still for the click, so that the test and the program read the same time.
          Object.defineProperty(context, "currentTime", { value: context.currentTime, configurable: true });
          lags.push(context.currentTime - (time - (samples.length - first) / 48000));
          next.click();
          delete context.currentTime;
        });
      });
    }
  };
}

async function exportedAs(page, kind, name) {
  if (!(await page.evaluate(() => gasket.module.Application.placeOf("PowerPoint")))) await page.keyboard.press("Control+e");
  await click(page, kind);
  await click(page, "Export\u2026");
  return downloaded(page, name);
}

test("each tone of a recorded talk starts with its slide, in the page's film and in the desktop's", () =>
  withPage(speaker, async (page) => {
    await page.addInitScript(clickAtEachTone);
    await visit(page, talk);
    await page.keyboard.press("F8");
    await said(page, "Slides 1 to 3 are recorded");
    const lags = await page.evaluate(() => lags);
    await page.keyboard.press("Control+s");
    gasket("record", await downloaded(page, "spoken.gasket"), "-o", "desktop.mp4");
    const own = await exportedAs(page, "One film", "own.mp4");
    for (const film of [own, "desktop.mp4"]) {
      const tones = toneStartsIn(film);
      assert.equal(turnsIn(film).length, 2);
      // A picture shows from the first frame after its click.
      turnsIn(film).forEach((turn, i) => assert.ok(Math.abs(turn - 1 / 60 - lags[i] - tones[i]) < 1 / 30, `${film}: ${turn}, ${lags}, ${tones}`));
    }
    assert.ok(readFileSync(own).includes("a&lt;b &amp; c --&gt; 2"));
    assert.match(readFileSync(await exportedAs(page, "Subtitles", "own.vtt"), "utf8"), /a&lt;b &amp; c --&gt; 1/);
  }));

test("a take outlives a closed tab", () =>
  withPage(speaker, async (page) => {
    await visit(page, talk);
    await page.keyboard.press("F8");
    await page.waitForFunction(() => Object.values(localStorage).some((text) => /seconds = ([4-9]|\d\d)/.test(text)), null, { polling: 100 });
    const next = await page.context().newPage();
    await page.close();
    // Its work is not offered while it still holds its lock, which a busy browser is slow to take back.
    await next.goto(`${address}licences/index.html`);
    await next.evaluate(async () => {
      for (const { name } of (await navigator.locks.query()).held) await navigator.locks.request(name, () => {});
    });
    await visit(next, "");
    await click(next, "Restore");
    await reaches(next, "ready");
    await next.keyboard.press("Control+s");
    gasket("record", await downloaded(next, "kept.gasket"), "-o", "kept.mp4");
    assert.ok(toneStartsIn("kept.mp4").length > 0);
  }));

test("with no permission for the microphone, the page says so", () =>
  withPage({ permissions: [] }, async (page) => {
    await visit(page, talk);
    await page.keyboard.press("F8");
    await said(page, "no permission to use the microphone");
  }));

test("a talk with sound files plays by itself, and its deck has them", () =>
  withPage(speaker, async (page) => {
    ffmpeg("-i", microphoneFile, "a.mp3");
    writeFileSync(join(scratch, "brought.toml"), `size = [64, 36]\nmode = "removal"\n[[keyframes]]\nvoice = "a.mp3"\n[[keyframes]]\ntravel = 0\nvoice = "a.mp3"`);
    gasket("show", "brought.toml", "-o", "brought.gasket");
    await page.addInitScript(() => {
      const { start } = AudioBufferSourceNode.prototype;
      window.loudSeconds = 0;
      AudioBufferSourceNode.prototype.start = function (when) {
        loudSeconds += this.buffer.getChannelData(0).filter((level) => Math.abs(level) > 0.01).length / 48000;
        start.call(this, when);
      };
    });
    await visit(page, "#removal");
    await page.setInputFiles("#chooser", join(scratch, "brought.gasket"));
    await said(page, "Play gives the talk");
    await page.keyboard.press("F4");
    await placeOf(page, "2 / 2");
    await reaches(page, "ready");
    assert.ok(Math.abs((await page.evaluate(() => loudSeconds)) - 1) < 0.1);
    await page.keyboard.press("Escape");
    await reaches(page, "ready");
    assert.match(readFileSync(await exportedAs(page, "PowerPoint", "brought.pptx"), "latin1"), /ppt\/media\/media\d+\.(wav|m4a)/);
  }));
