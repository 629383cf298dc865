import assert from "node:assert/strict";
import { execFileSync } from "node:child_process";
import { readFileSync } from "node:fs";
import { join } from "node:path";
import { after, test } from "node:test";
import { click, closeAll, downloaded, phone, placeOf, reaches, sceneOf, touch, visit, withPage } from "./browser.js";
import { address, extraPages, gasket, linkTo, meanDifference, onDesktop, rgbOf, scratch, site, spanOf } from "./site.js";

after(closeAll);

async function exported(page, button, name) {
  await click(page, "Film");
  await click(page, button);
  return downloaded(page, name);
}

test("each preset looks as it does on the desktop", () =>
  withPage({ viewport: { width: 256, height: 144 } }, async (page) => {
    await visit(page, "index.html?embed#koch");
    for (const [name] of gasket("list").matchAll(/^\S+/gm)) {
      await page.evaluate((hash) => new Promise((done) => (addEventListener("hashchange", done), (location.hash = hash))), name);
      await reaches(page, "ready");
      const desktop = (...options) => onDesktop(name, "--size", "256x144", ...options);
      // A flame's points are few enough to show, and the page plots others.
      const noise = gasket("show", name).includes("[flame]") ? meanDifference(desktop(), desktop("--seed", "2")) : 0;
      const difference = meanDifference(rgbOf(await page.screenshot()), desktop());
      assert.ok(difference < 1 + 1.5 * noise, `${name} differs by ${difference} levels`);
    }
  }));

test("on a GPU, shaders draw solids and curved figures as they do on the desktop", (context) =>
  withPage({ viewport: { width: 192, height: 128 } }, async (page) => {
    // A page that cannot learn its driver's name takes it for a GPU. Mesa gives the name that it is told to.
    await page.addInitScript(() => {
      const gl = WebGL2RenderingContext.prototype;
      const { getSupportedExtensions, drawArraysInstanced } = gl;
      gl.getSupportedExtensions = function () {
        return getSupportedExtensions.call(this).filter((name) => name !== "WEBGL_debug_renderer_info");
      };
      gl.drawArraysInstanced = function (shape, ...rest) {
        window.hasDrawnPoints ||= shape === gl.POINTS;
        drawArraysInstanced.call(this, shape, ...rest);
      };
    });
    process.env.force_gl_renderer = "NVIDIA GeForce RTX 3060";
    context.after(() => delete process.env.force_gl_renderer);
    for (const name of ["tetrahedron", "fern3d", "bush", "spirals"]) {
      await visit(page, `index.html?embed#${name}`);
      const difference = meanDifference(rgbOf(await page.screenshot()), onDesktop(name, "--size", "192x128"));
      assert.ok(difference < 0.3, `${name} differs by ${difference} levels`);
    }
    assert.ok(await page.evaluate(() => window.hasDrawnPoints));
  }));

test("the triangle is exact at 1e-300", () =>
  withPage({ viewport: { width: 128, height: 128 } }, async (page) => {
    // The view is one piece at depth 996, where a pixel holds some of the figure just if x and y share no bit.
    await visit(page, "index.html?embed" + linkTo(`format = 1
      system.vertices = [[0, 0], [1, 0], [0, 1]]
      look.plain = true
      view = { center = ["(1-4^-498)/3+2^-997", "2^-997"], span = "2^-996" }`));
    const rgb = rgbOf(await page.screenshot());
    let missing = 0, extra = 0;
    for (let y = 0; y < 128; ++y)
      for (let x = 0; x < 128; ++x) {
        const isLit = rgb[3 * (128 * (127 - y) + x)] > 0;
        const touches = [-1, 0, 1].some((i) => [-1, 0, 1].some((j) => ((x + i) & (y + j) & 127) === 0));
        missing += (x & y) === 0 && !isLit;
        extra += isLit && !touches;
      }
    assert.deepEqual({ missing, extra }, { missing: 0, extra: 0 });
  }));

test("the wheel zooms, a shared link opens that view anywhere, and a reload loses nothing", () =>
  withPage({ permissions: ["clipboard-read", "clipboard-write"] }, async (page) => {
    await visit(page, "#removal");
    await page.mouse.move(520, 480);
    await page.mouse.wheel(0, -2000);
    await reaches(page, "ready");
    const zoomed = await sceneOf(page);
    assert.ok(spanOf(zoomed) < 0.002);
    await page.reload();
    await reaches(page, "ready");
    assert.equal(await sceneOf(page), zoomed);

    await click(page, "Share");
    await page.getByRole("status").getByText("The link is copied.").waitFor({ state: "attached" });
    const link = await page.evaluate(() => navigator.clipboard.readText());
    assert.equal(link, page.url());
    assert.equal(gasket("show", link), zoomed);
    await withPage({}, async (other) => {
      await visit(other, link.slice(address.length));
      assert.equal(await sceneOf(other), zoomed);
    });
  }));

test("on a phone, fingers pinch and drag a corner, and a text field raises the keyboard", () =>
  withPage(phone, async (page) => {
    await visit(page, "#removal");
    assert.equal(await page.evaluate(() => document.querySelector("canvas").width), 585);
    assert.ok((await placeOf(page, "Gallery"))[1] > 844 / 2);
    const [x, y] = await placeOf(page, "handle 3");
    await touch(page, [[[x, y]], [[x + 30, y + 20]], [[x + 60, y + 40]]]);
    assert.ok(Math.abs((await placeOf(page, "handle 3"))[0] - (x + 60)) < 2);

    const before = spanOf(await sceneOf(page));
    await touch(page, [20, 40, 60, 80].map((reach) => [[195 - reach, 330], [195 + reach, 330]]));
    assert.ok(Math.abs(before / spanOf(await sceneOf(page)) - 4) < 0.2);

    await page.touchscreen.tap(...(await placeOf(page, "Figure")));
    await page.touchscreen.tap(...(await placeOf(page, "Depth")));
    await page.waitForFunction(() => document.activeElement.getAttribute("aria-label") === "Depth");
    await page.keyboard.insertText("3");
    await reaches(page, "ready");
    assert.match(await sceneOf(page), /^depth = 3$/m);
  }));

test("an embedded figure leaves the wheel alone until it is clicked, and costs nothing unseen or settled", () =>
  withPage({}, async (page) => {
    const frame = (name) => `<iframe name="${name}" src="index.html?embed#${name}" width="400" height="300"></iframe>`;
    extraPages.set("course.html", `${frame("koch")}${frame("removal")}<div style="height: 5000px"></div>${frame("fern")}`);
    await page.goto(address + "course.html");
    const koch = page.frame("koch");
    await Promise.all([reaches(koch, "ready"), reaches(page.frame("removal"), "ready")]);
    assert.equal(await page.frame("fern").evaluate(() => document.body.dataset.state), "loading");
    // The display is timed over the first few frames of rest.
    await koch.evaluate(async () => {
      for (let frame = 0; frame < 8; ++frame) await new Promise(requestAnimationFrame);
    });
    const framesAsked = await koch.evaluate(() => new Promise((done) => {
      const real = requestAnimationFrame;
      let count = 0;
      window.requestAnimationFrame = (work) => (++count, real(work));
      setTimeout(() => done(count), 1000);
    }));
    assert.equal(framesAsked, 0);

    await page.mouse.move(200, 150);
    await page.mouse.wheel(0, 40);
    await page.waitForFunction(() => scrollY === 40);
    assert.equal(await sceneOf(koch), gasket("show", "koch"));
    await page.mouse.click(200, 150);
    await page.mouse.wheel(0, -300);
    await koch.waitForFunction((link) => gasket.link() !== link, gasket("show", "koch", "--link").trim());
    assert.equal(await page.evaluate(() => scrollY), 40);
  }));

test("a chosen picture outlives a reload, reaches an export, and is in no link", () =>
  withPage({ permissions: ["clipboard-read", "clipboard-write"] }, async (page) => {
    await visit(page, "#duplication");
    // Each driver halves an odd side in a way of its own, for its mipmaps.
    execFileSync("ffmpeg", ["-v", "error", "-y", "-f", "lavfi", "-i", "testsrc=size=256x128", "-frames:v", "1", join(scratch, "card.jpg")]);
    const chooser = page.waitForEvent("filechooser");
    await click(page, "Open");
    await (await chooser).setFiles(join(scratch, "card.jpg"));
    await placeOf(page, "handle picture");
    await page.waitForFunction(() => Object.values(localStorage).some((text) => text.includes("card.jpg")));
    // A read waits for the write before it.
    await page.evaluate(() => new Promise((done) => (indexedDB.open("gasket").onsuccess = ({ target }) =>
      (target.result.transaction("files").objectStore("files").count().onsuccess = () => done()))));
    await page.reload();
    await reaches(page, "ready");
    await page.keyboard.press("Control+s");
    await downloaded(page, "mine.gasket");
    assert.match(gasket("show", "mine.gasket"), /file = "card.jpg"[^]*shape = "picture"/);

    await page.keyboard.press("Control+Shift+s");
    await downloaded(page, "mine.png");
    assert.ok(meanDifference(rgbOf(readFileSync(join(scratch, "mine.png"))), onDesktop("mine.gasket")) < 0.3);
    await click(page, "Share");
    await page.waitForFunction(() => document.getElementById("status").textContent.includes("cannot carry a picture"));
  }));

test("on a phone, a finger drags a generator's point to the grid, and taps a segment", () =>
  withPage(phone, async (page) => {
    await visit(page, linkTo(gasket("show", "koch-curve", "--set", "show.grid=square")));
    const [x, y] = await placeOf(page, "handle #6");
    const [, ground] = await placeOf(page, "handle #4");
    const sixth = (ground - y) / Math.sqrt(3);
    await touch(page, [[[x, y]], [[x, y + 10]], [[x + 1, ground - sixth]]]);
    assert.match(await sceneOf(page), /\["1\/2", "1\/6"\]/);
    await page.touchscreen.tap(...(await placeOf(page, "handle #0")));
    await reaches(page, "ready");
    assert.match(await sceneOf(page), /segments = \["mirrored", "plain"/);
  }));

test("a finger finds a figure and stars it, and the star outlives the tab", () =>
  withPage({ viewport: { width: 1000, height: 800 }, hasTouch: true }, async (page) => {
    const tap = async (target, name) => {
      await target.touchscreen.tap(...(await placeOf(target, name)));
      await target.waitForTimeout(500);
      await reaches(target, "ready");
    };
    await visit(page, "#fern");
    for (const name of ["Explore", "Variation 2", "Star"]) await tap(page, name);
    const found = await sceneOf(page);
    assert.notEqual(found, gasket("show", "fern"));
    const next = await page.context().newPage();
    await page.close();
    await visit(next, "#koch");
    for (const name of ["Starred", "Starred 1"]) await tap(next, name);
    assert.equal(await sceneOf(next), found);
  }));

test("a pasted system and a chosen file open", () =>
  withPage({ permissions: ["clipboard-read", "clipboard-write"] }, async (page) => {
    await visit(page, "#removal");
    await page.evaluate(() => navigator.clipboard.writeText("Twig {\n Angle 8\n Axiom F\n F=F[+F]F\n}"));
    await page.keyboard.press("Control+v");
    await page.waitForFunction(() => document.title.includes("Twig"));
    assert.match(await sceneOf(page), /F -> F\[\+F\]F/);

    gasket("render", "dragon", "--size", "64x64", "-o", "dragon.png");
    const chooser = page.waitForEvent("filechooser");
    await click(page, "Open");
    await (await chooser).setFiles(join(scratch, "dragon.png"));
    await page.waitForFunction(() => document.title.includes("dragon.png"));
    assert.equal(await sceneOf(page), gasket("show", "dragon.png"));
  }));

test("pictures and films download, and other programs open them", () =>
  withPage({}, async (page) => {
    const link = gasket("show", "koch", "--size", "96x64", "--link").trim();
    await visit(page, link);
    assert.equal(gasket("show", await exported(page, "Picture…", "koch.png")), gasket("show", link));
    assert.match(readFileSync(await exported(page, "Picture…", "koch.svg"), "utf8"), /<path /);
    await click(page, "+ Slide"); // which is held for two seconds
    for (const name of ["koch.mp4", "koch.webm", "koch.gif"]) {
      const options = ["-v", "error", "-count_frames", "-show_entries", "stream=width,nb_read_frames", "-of", "csv=p=0"];
      assert.equal(execFileSync("ffprobe", [...options, await exported(page, "Film…", name)], { encoding: "utf8" }).trim(), "96,60", name);
    }
  }));

test("a talk downloads as a PDF and as a deck", () =>
  withPage({}, async (page) => {
    await visit(page, linkTo("format = 1\nsize = [128, 72]\n[[keyframes]]\ncaption = 'One'\n[[keyframes]]\nview.zoom = 2\ntravel = 0.2"));
    await click(page, "Export");
    const starts = [];
    for (const [kind, name] of [["PDF", "talk.pdf"], ["PowerPoint", "talk.pptx"]]) {
      await click(page, kind);
      await click(page, "Export…");
      starts.push(readFileSync(await downloaded(page, name), "latin1").slice(0, 4));
    }
    assert.deepEqual(starts, ["%PDF", "PK\x03\x04"]);
    assert.match(readFileSync(join(scratch, "talk.pptx"), "latin1"), /ppt\/media\/\w+\.mp4/);
  }));

test("work stays with its entry of the history, and is still unsaved after a reload", () =>
  withPage({}, async (page) => {
    page.on("dialog", (question) => question.accept());
    await visit(page, "#removal");
    const [x, y] = await placeOf(page, "handle 3");
    await touch(page, [[[x, y]], [[x + 30, y + 20]], [[x + 60, y + 40]]]);
    const bent = await sceneOf(page);
    assert.match(bent, /^vertices/m);
    const link = await page.evaluate(() => gasket.link());
    await page.evaluate(() => (location.hash = "carpet"));
    await page.waitForFunction((before) => gasket.link() !== before, link);
    await page.goBack();
    await page.waitForFunction((before) => gasket.link() === before, link);
    await page.reload();
    await reaches(page, "ready");
    await click(page, "New");
    await click(page, "Cancel");
    assert.equal(await sceneOf(page), bent);
  }));

test("the scene outlives a lost context", () =>
  withPage({ viewport: { width: 300, height: 200 } }, async (page) => {
    await visit(page, "index.html?embed#fern");
    await page.mouse.click(150, 100);
    await page.keyboard.press("2");
    await reaches(page, "ready");
    const [scene, picture] = [await sceneOf(page), await page.screenshot()];
    await page.evaluate(() => (window.loser = document.querySelector("canvas").getContext("webgl2").getExtension("WEBGL_lose_context")).loseContext());
    await reaches(page, "failed");
    assert.match(await page.innerText("#message"), /Your scene is kept/);
    await page.evaluate(() => loser.restoreContext());
    await page.waitForFunction(() => document.body.dataset.state !== "failed");
    await reaches(page, "ready");
    assert.equal(await sceneOf(page), scene);
    assert.equal(meanDifference(rgbOf(await page.screenshot()), rgbOf(picture)), 0);
  }));

test("faults are said in plain text on the page", () =>
  withPage({}, async (page) => {
    const causes = [
      [gasket("show", "fern", "--link").slice(0, -20), /cut off/],
      [linkTo("format = 1\nview.span = 1e-20000"), /1e-10000/],
      [linkTo("format = 1\nmode = '<img src=x>'"), /<img src=x>/],
    ];
    for (const [link, cause] of causes) {
      await visit(page, link, "failed");
      assert.match(await page.innerText("#message"), cause);
    }
    await page.addInitScript(() => (HTMLCanvasElement.prototype.getContext = () => null));
    await visit(page, "#koch", "failed");
    assert.match(await page.innerText("#message"), /needs WebGL 2/);
  }));

test("a link leads to the licences and the sources, and stays off a talk", () =>
  withPage({}, async (page) => {
    const link = page.getByRole("link", { name: "Licences" });
    await visit(page, "index.html?present#lecture");
    assert.ok(await link.isHidden());
    await visit(page, "#koch");
    const [list] = await Promise.all([page.waitForEvent("popup"), link.click()]);
    const fileAt = async (name) => join(site, "licences", await list.getByRole("link", { name, exact: true }).getAttribute("href"));
    const holders = { emscripten: /musl/, gmp: /LGPL-3/, mpfr: /LGPL-3/, "fonts-inter": /Open Font License/i, "fonts-lmodern": /GUST/,
                      mediabunny: /Mozilla Public License/, "LGPL-3": /LESSER GENERAL PUBLIC/ };
    for (const [name, words] of Object.entries(holders)) assert.match(readFileSync(await fileAt(name), "utf8"), words);
    const sources = execFileSync("tar", ["-tf", await fileAt("gasket-sources.tar.gz")], { encoding: "utf8" }).split("\n");
    for (const file of ["gmp/configure", "mpfr/configure", "gasket/CMakeLists.txt"]) assert.ok(sources.includes(file), file);
  }));

test("it works offline after one visit, and is small", () =>
  withPage({ viewport: { width: 200, height: 200 } }, async (page) => {
    await visit(page, "index.html?embed#koch");
    await page.evaluate(() => navigator.serviceWorker.ready);
    await page.context().setOffline(true);
    await visit(page, "#dragon");
    assert.equal(await sceneOf(page), gasket("show", "dragon"));
    assert.ok(execFileSync("tar", ["-cz", "--exclude", "gasket-sources.tar.gz", "-C", site, "."], { maxBuffer: 1e8 }).length < 4 << 20);
  }));
