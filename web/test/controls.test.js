// The real elements, a phone's fingers, embeds, and the ways in which work could be lost.
import assert from "node:assert/strict";
import { after, test } from "node:test";
import { click, closeAll, phone, placeOf, reaches, sceneOf, touch, visit, withPage } from "./browser.js";
import { address, extraPages, linkTo } from "./site.js";

after(closeAll);

const talk = linkTo(`format = 1
  mode = "removal"
  depth = 2
  caption = "One"
  [[keyframes]]
  travel = 0
  [[keyframes]]
  caption = "Two"
  [[keyframes]]
  caption = "Three"`);
const calm = { reducedMotion: "reduce", viewport: { width: 800, height: 600 } };

const describes = (page, words) => page.locator("#description", { hasText: words }).waitFor({ state: "attached" });
const says = (page, words) => page.locator("#status", { hasText: words }).waitFor({ state: "attached" });
const box = (page, name) => page.getByRole("textbox", { name, exact: true }).first();

/** A keyframe gives a caption only if it differs from the one before. */
async function captionsOf(page) {
  let latest;
  return (await sceneOf(page)).split("[[keyframes]]").map((part) => (latest = /^caption = "(.*)"/m.exec(part)?.[1] ?? latest)).slice(1);
}

test("a box shows what is typed, and the talk has it at once", () =>
  withPage(calm, async (page) => {
    await visit(page, talk);
    await page.keyboard.press("PageDown");
    await describes(page, "Slide 2 of 3");
    await box(page, "Caption").focus();
    const session = await page.context().newCDPSession(page);
    await page.keyboard.press("End");
    await session.send("Input.imeSetComposition", { text: " kan", selectionStart: 4, selectionEnd: 4 });
    assert.deepEqual(await captionsOf(page), ["One", "Two kan", "Three"]);
    const [x, y] = await placeOf(page, "Caption");
    assert.ok(await page.evaluate(([x, y]) => {
      const shown = document.elementFromPoint(x, y);
      return shown === document.activeElement && getComputedStyle(shown).opacity === "1";
    }, [x, y]));

    await page.keyboard.insertText(" \u6F22");
    await page.keyboard.press("PageUp");
    await describes(page, "Slide 1 of 3");
    assert.deepEqual(await captionsOf(page), ["One", "Two \u6F22", "Three"]);
    await page.keyboard.type("kNEW");
    await page.keyboard.press("Escape");
    assert.deepEqual(await captionsOf(page), ["One", "NEW", "Two \u6F22", "Three"]);
  }));

test("typed words outlive random keys and reloads", () =>
  withPage(calm, async (page) => {
    page.on("dialog", (question) => question.accept());
    let seed = Number(process.env.GASKET_SEED ?? 1);
    const pick = (list) => list[(seed = (seed * 48271) % 2147483647) % list.length];
    await visit(page, talk);
    for (let round = 0; round < 6; ++round) {
      await click(page, "Slide");
      if (pick([true, false])) await page.keyboard.press("+"); // which starts a draft
      await box(page, pick(["Headline", "Caption", "Notes"])).focus();
      await page.keyboard.type(`w${round}x`);
      const actions = [0, 1, 2].map(() => pick(["Escape", "Tab", "PageDown", "PageUp", "F5", "reload"]));
      for (const action of actions) {
        await (action === "reload" ? page.reload() : page.keyboard.press(action));
        await reaches(page, "ready");
        assert.match(await sceneOf(page), new RegExp(`w${round}x`), `${actions}`);
      }
      for (const key of ["Escape", "Escape"]) await page.keyboard.press(key);
      await reaches(page, "ready");
    }
  }));

test("a slider steps evenly, and shortcuts work while it has the focus", () =>
  withPage({ ...calm, permissions: ["clipboard-read", "clipboard-write"] }, async (page) => {
    await visit(page, linkTo('format = 1\nmode = "duplication"\ndepth = 1'));
    await click(page, "Figure");
    const sides = page.getByRole("slider", { name: "Sides" });
    await sides.focus();
    for (let count = 4; count <= 10; ++count) {
      await page.keyboard.press("ArrowRight");
      assert.equal(await sides.getAttribute("aria-valuetext"), String(count));
    }
    await page.keyboard.press("Control+z");
    assert.match(await sceneOf(page), /^sides = 9$/m);
    await page.evaluate(() => navigator.clipboard.writeText("[(0, 0), (2, 0), (0, 1)]"));
    await page.keyboard.press("Control+v");
    await says(page, "3 corners");

    await page.getByRole("button", { name: "Fit", exact: true }).focus();
    for (const [key, name] of [["?", "Keys"], ["Control+s", "Save"]]) {
      await page.keyboard.press(key);
      assert.ok(await page.getByRole("dialog", { name }).evaluate((dialog) => dialog.contains(document.activeElement)), name);
      await page.keyboard.press("Escape");
    }
    assert.equal(await page.evaluate(() => document.activeElement.textContent), "Fit");
  }));

test("each element lies over its drawn control, and a click presses it once", () =>
  withPage(calm, async (page) => {
    await visit(page, talk);
    for (const [item, name] of [["Look", "Look"], ["slide 2", "Slide 2: Two"], ["Dive", "Dive"]])
      assert.equal(await page.evaluate(([x, y]) => document.elementFromPoint(x, y).textContent, await placeOf(page, item)), name);
    await page.getByRole("button", { name: "Duplicate" }).click();
    await describes(page, "Slide 2 of 4");
    await page.getByRole("button", { name: "Move the slide later" }).press("Enter");
    await describes(page, "Slide 3 of 4");
  }));

test("a saved talk downloads with a type, keeps its name through a reload, and asks the browser to keep it", () =>
  withPage(calm, async (page) => {
    await page.addInitScript(() => {
      if (navigator.storage) navigator.storage.persist = async () => false;
      const real = URL.createObjectURL;
      URL.createObjectURL = (blob) => ((window.lastType = blob.type), real(blob));
    });
    await visit(page, talk);
    await page.keyboard.type("k\n");
    await says(page, "may clear its copy");
    const saved = async (keys) => {
      const arrival = page.waitForEvent("download");
      await page.keyboard.press("Control+s");
      await page.keyboard.type(keys);
      return (await arrival).suggestedFilename();
    };
    assert.equal(await saved("Monday\n"), "Monday.toml");
    assert.equal(await page.evaluate(() => window.lastType), "application/octet-stream");
    await page.reload();
    await reaches(page, "ready");
    assert.equal(await saved(""), "Monday.toml");
  }));

test("a pinch does not go on, and a resting finger removes nothing", () =>
  withPage({ ...phone, reducedMotion: "reduce" }, async (page) => {
    await visit(page, `?present${talk}`);
    await touch(page, [[[170, 300]], [[170, 300], [220, 300]], [[140, 300], [250, 300]]]);
    assert.match(await page.textContent("#description"), /Slide 1 of 3[^]*Magnified/);

    await visit(page, linkTo('format = 1\nmode = "duplication"\ndepth = 1\nsystem.sides = 5'));
    const corner = await placeOf(page, "handle 3");
    await touch(page, [[corner], [corner]], 700);
    assert.match(await sceneOf(page), /^sides = 5$/m);
    assert.doesNotMatch(await sceneOf(page), /vertices/);
  }));

test("Esc gives the keys back to an embed's host, and leaves its talk showing", () =>
  withPage(calm, async (page) => {
    extraPages.set("deck.html", `<iframe name="talk" src="index.html?embed&present${talk.replaceAll("'", "%27")}" width="400" height="240"></iframe>
      <script>keys = []; addEventListener("keydown", (event) => keys.push(event.key))</script>`);
    await page.goto(address + "deck.html");
    const frame = page.frame("talk");
    await reaches(frame, "ready");
    await page.mouse.click(300, 60);
    await page.keyboard.press("ArrowRight");
    await describes(frame, "Slide 2 of 3");
    await page.keyboard.press("Escape");
    await page.waitForFunction(() => document.activeElement === document.body);
    await page.keyboard.press("PageDown");
    assert.deepEqual(await page.evaluate(() => keys), ["PageDown"]);
    assert.equal(await frame.getByRole("button", { name: "Gallery" }).count(), 0);
  }));

test("a talk comes back from a lost context at its slide, with its history", () =>
  withPage(calm, async (page) => {
    await visit(page, talk);
    await page.keyboard.type("kAdded\n");
    await page.keyboard.press("F5");
    await page.keyboard.type("3\n");
    await describes(page, "Slide 3 of 4");
    await page.evaluate(() => (window.loser = document.querySelector("canvas").getContext("webgl2").getExtension("WEBGL_lose_context")).loseContext());
    await reaches(page, "failed");
    assert.equal(await page.evaluate(() => getComputedStyle(document.getElementById("curtain")).backgroundColor), "rgb(10, 12, 18)");
    await page.evaluate(() => ((document.getElementById("description").textContent = ""), loser.restoreContext()));
    await describes(page, "Slide 3 of 4");
    for (const key of ["Escape", "Control+z", "Control+z"]) await page.keyboard.press(key);
    assert.doesNotMatch(await sceneOf(page), /Added/);
  }));

test("a refused copy is not called done, and Enter follows the link out of a fault", () =>
  withPage(calm, async (page) => {
    await page.addInitScript(() => navigator.clipboard && (navigator.clipboard.writeText = () => Promise.reject(new Error("refused"))));
    await visit(page, "#no-such-preset", "failed");
    await page.getByRole("link", { name: "Start from the triangle" }).press("Enter");
    await page.waitForFunction(() => document.body.dataset.state !== "failed");
    await page.keyboard.press("Control+c");
    await says(page, "would not copy");
  }));
