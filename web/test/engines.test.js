// What a class needs, in each of the chosen engines.
import assert from "node:assert/strict";
import { readFileSync } from "node:fs";
import { createRequire } from "node:module";
import { after, before, describe, test } from "node:test";
import { Browser, Key, chosenEngines } from "./engines.js";
import { closeSite, extraPages, linkTo, meanDifference, onDesktop, spanOf } from "./site.js";

after(closeSite);

extraPages.set("axe.js", readFileSync(createRequire(import.meta.url).resolve("axe-core/axe.min.js")));

const talk = linkTo(`format = 1
  mode = "removal"
  [[keyframes]]
  caption = "First"
  [[keyframes]]
  caption = 'Half is $\\frac{1}{2}$'
  travel = 0.1`);
const phone = [390, 844];

for (const engine of chosenEngines)
  describe(engine, () => {
    const browser = new Browser();
    before(() => browser.start(engine));
    after(() => browser.stop());

    const describes = (words) => browser.until((wanted) => document.getElementById("description").textContent.includes(wanted), words);

    async function tabTo(name) {
      const focused = () => browser.run(() => document.activeElement.getAttribute("aria-label") ?? document.activeElement.textContent);
      for (let presses = 0; (await focused()) !== name; ++presses) {
        assert.ok(presses < 120, `Tab never reaches ${name}`);
        await browser.press(Key.tab);
      }
    }

    test("a flame without float blending matches one with it", async () => {
      const flame = async (hidden) => {
        await browser.visit(`device.html?embed&hide=${hidden}#ember`, [120, 80]);
        assert.deepEqual(await browser.run(() => window.faults), []);
        return browser.pixels();
      };
      const desktop = onDesktop("ember", "--size", "120x80");
      const noise = meanDifference(desktop, onDesktop("ember", "--size", "120x80", "--seed", "2"));
      const blended = await flame("");
      assert.ok(meanDifference(blended, desktop) < 1 + 1.5 * noise);
      assert.ok(meanDifference(await flame("EXT_float_blend"), blended) < 1.5 * noise);
    });

    if (engine === "Chromium")
      for (const hidden of ["EXT_color_buffer_half_float,WEBGL_provoking_vertex", "EXT_float_blend", "EXT_float_blend,EXT_color_buffer_float"])
        test(`each kind of picture is right at the least limits, without ${hidden}`, async () => {
          const flames = hidden.includes("EXT_color_buffer_float") ? [] : ["bloom"]; // they are refused with only half floats
          for (const name of ["fern", "square", "pascal", "tetrahedron", "lecture", ...flames]) {
            await browser.visit(`device.html?embed&hide=${hidden}#${name}`, [128, 72]);
            assert.deepEqual(await browser.run(() => window.faults), [], name);
            const desktop = onDesktop(name, "--size", "128x72");
            const noise = meanDifference(desktop, onDesktop(name, "--size", "128x72", "--seed", "2"));
            const difference = meanDifference(await browser.pixels(), desktop);
            assert.ok(difference < 1 + 1.5 * noise, `${name} differs by ${difference} levels`);
          }
        });

    test("a talk is given by touch on a phone", async () => {
      await browser.visit(`index.html${talk}`, phone);
      await browser.tap("Present");
      await describes("Slide 1 of 2");
      await browser.touch([195, 500]);
      await describes("Slide 2 of 2");
      await describes("1 over 2");
      await browser.tap("Back");
      await describes("Slide 1 of 2");
      await browser.tap("Leave");
      assert.ok((await browser.placeOf("Gallery"))[1] > phone[1] / 2);
    });

    test("axe finds no violation", async () => {
      await browser.visit(`index.html${talk}`);
      await browser.run(() => new Promise((done) => document.head.append(Object.assign(document.createElement("script"), { src: "axe.js", onload: () => done(true) }))));
      for (const item of ["Gallery", "Figure", "Look", "Teach", "Slide", "Film", "Export", "Present"]) {
        await browser.tap(item);
        const violations = await browser.run(async () => (await window.axe.run()).violations.map(({ id, nodes }) => `${id}: ${nodes[0].html}`));
        assert.deepEqual(violations, [], item);
      }
    });

    test("a figure is chosen, changed and zoomed by keyboard alone", async () => {
      await browser.visit("index.html#removal");
      await tabTo("Gallery");
      await browser.press(Key.enter);
      await tabTo("pentagon");
      await browser.press(Key.enter);
      await describes("Five corners");
      await browser.press(Key.escape);
      await tabTo("Figure");
      await browser.press(Key.enter);
      await tabTo("Jump");
      await browser.press(Key.tab); // from its slider to its box
      await browser.press(..."2/3", Key.enter);
      await browser.settle();
      assert.match(await browser.scene(), /^jump = "2\/3"/m);
      await browser.press(Key.escape, "i");
      await browser.settle();
      const near = await browser.scene();
      await browser.press("i", "i", Key.right);
      await browser.settle();
      assert.ok(spanOf(await browser.scene()) < spanOf(near) / 1.5);
      await describes("Magnified");
    });

    test("a talk survives a closed tab", async () => {
      await browser.visit("index.html#removal");
      await browser.tap("+ Slide");
      await browser.press(..."Kept", Key.enter);
      await browser.settle();
      const kept = await browser.scene();
      assert.match(kept, /caption = "Kept"/);
      await browser.replaceTab();
      await browser.visit("index.html#koch");
      await browser.tap("Gallery");
      await browser.tap("Recent");
      await browser.tap("recent 1");
      assert.equal(await browser.scene(), kept);
    });
  });
