// The page, as a visitor uses it. Screenshots go to .cache/screenshots.
import { readFileSync } from "node:fs";
import { join } from "node:path";
import { gzipSync } from "node:zlib";
import type { Page } from "playwright-core";
import { afterEach, expect, it } from "vitest";
import { workersNamed } from "../support/chromium.mjs";
import { hopelessIdeal, root } from "../support/lasker";
import { OLD_LINKS } from "./old-links";
import { site } from "./site";

const web = site();
let page: Page;
/** Errors, and requests for anything but the page's own files. */
let mishaps = [];

async function visit(fragment = "", options = {}) {
  const permissions = ["clipboard-read", "clipboard-write"];
  const context = await web.browser.newContext({ viewport: { width: 1360, height: 800 }, permissions, ...options });
  context.setDefaultTimeout(60_000);
  context.on("weberror", (event) => mishaps.push(event.error().stack));
  context.on("console", (message) => message.type() === "error" && mishaps.push(message.text()));
  context.on(
    "request",
    (it) => it.url().startsWith(`${web.address}/`) || /^(blob|data):/.test(it.url()) || mishaps.push(it.url()),
  );
  page = await context.newPage();
  await page.goto(`${web.address}/${fragment}`);
  await page.locator(".cm-content").waitFor();
}

afterEach(async ({ task }) => {
  if (task.result?.state === "fail") await screenshot(`failed ${task.name}`);
  const seen = [...mishaps];
  await Promise.all(web.browser.contexts().map((context) => context.close()));
  mishaps = [];
  expect(seen).toEqual([]);
});

const screenshot = (name) =>
  page.screenshot({ path: join(root, ".cache", "screenshots", `page-${name}.png`), animations: "disabled" });
const linkTo = (text, name = "sent") => `#v=1&name=${name}&gzip=${gzipSync(text).toString("base64url")}`;
const panel = (index = 0) => page.frameLocator("iframe").nth(index);
const button = (name, within = page) => within.getByRole("button", { name, exact: true });
const hint = (text) => page.locator(".hint", { hasText: text }).first().waitFor();
const lens = (title) => page.locator(".lenses button", { hasText: title });
const tabs = () => page.locator(".tab > :first-child").allTextContents();
const press = (key) => page.keyboard.press(key);

/** Without its hints. */
const source = (tab = page) =>
  tab.locator(".cm-line").evaluateAll((lines) =>
    lines
      .map((line) => line.cloneNode(true))
      .map((line) => {
        for (const widget of line.querySelectorAll(".hint")) widget.remove();
        return line.textContent;
      })
      .join("\n"),
  );

async function retype(text) {
  await page.locator(".cm-content").focus();
  await press("Control+A");
  await press("Delete");
  await page.keyboard.type(text);
}

async function pick(words) {
  await page.getByRole("combobox").fill(words);
  await press("Enter");
}

async function command(words) {
  await press("F1");
  await pick(words);
}

async function downloaded(act) {
  const [download] = await Promise.all([page.waitForEvent("download"), act()]);
  return { name: download.suggestedFilename(), bytes: readFileSync(await download.path()) };
}

it("opens on an example with its hints and its panel, in light and in dark", async () => {
  await visit();
  await hint("3 primes, 1 embedded · dim 1 · deg 3");
  await panel().locator(".piece.embedded .point").waitFor();
  await panel().locator(".progress").first().waitFor({ state: "detached" });
  await screenshot("light");
  const paper = () =>
    panel()
      .locator("body")
      .evaluate((body) => getComputedStyle(body).backgroundColor);
  expect(await paper()).toBe("rgb(255, 255, 255)");
  await page.emulateMedia({ colorScheme: "dark" });
  await expect.poll(paper).toBe("rgb(21, 27, 40)");
  await screenshot("dark");
  await page.getByText("cannot limit its memory").click();
  await page.getByRole("dialog").getByText("may crash the tab").waitFor();
  await screenshot("limits");
});

it("answers what is typed, on hover and by both lenses, and keeps it over a reload", async () => {
  const text = "ring R = QQ[x, y, z]\nideal J = (x*z, y*z, z^3)\nassert dim(J) == 1";
  await visit();
  await retype(text);
  expect(await source()).toBe(text);
  await hint("2 primes, 1 embedded · dim 2");
  await page.locator(".cm-lintRange-error").first().waitFor();
  await page.locator(".tok-readonly", { hasText: "J" }).first().hover();
  await page.locator(".cm-tooltip-hover", { hasText: "2 associated primes" }).waitFor();
  await screenshot("hover");

  await button("Close the panel").click();
  await lens("radical").click();
  await panel().getByText("not radical").first().waitFor();
  await lens("decompose").click();
  await panel().getByText("2 components, 1 embedded").waitFor();

  await page.reload();
  await hint("2 primes, 1 embedded · dim 2");
  expect(await source()).toBe(text);
  await panel().getByText("2 components, 1 embedded").waitFor();
});

it("goes on answering beside hopeless ideals, and stops each of them", async () => {
  const other = hopelessIdeal("Slower").replace("32003", "31991");
  await visit(linkTo(`${hopelessIdeal("Slow")}${other}`));
  // A link gets only the budget for what nobody has asked for.
  await button("Keep computing 2 statements").waitFor();
  await button("Keep computing 2 statements").click();
  await button("Stop decompose Slow").waitFor();
  await button("Stop decompose Slower").waitFor();

  await page.locator(".cm-content").focus();
  await press("Control+End");
  await page.keyboard.type("ring S = QQ[u, v]\ndegree(<u^2, v^3>)");
  await hint("= 6");
  await screenshot("jobs");
  const engines = await workersNamed(page, "engine");
  await button("Stop decompose Slow").click();
  await button("Stop decompose Slow").waitFor({ state: "detached" });
  await expect.poll(() => workersNamed(page, "engine")).not.toEqual(expect.arrayContaining(engines));

  await lens("decompose").last().click();
  await button("Stop decompose Slower").waitFor();
  await button("Cancel", panel()).first().click();
  await button("Try again", panel()).first().waitFor();
  await page.locator("footer .job:visible").waitFor({ state: "detached" });
});

it("shows the primes that are certain while the rest is hopeless", async () => {
  await visit(linkTo(`${hopelessIdeal("Slow").replace("[c0", "[t, c0")}ideal I = <t>*(<t> + Slow)`));
  await page.locator(".cm-content").focus();
  await press("Control+End");
  await press("Home");
  await press("Control+Enter");
  await hint("1 minimal prime so far");
  await panel().getByText("All minimal primes are here").waitFor();
});

it("shares a link, which opens beside the visitor's own text", async () => {
  await visit();
  await retype("ring R = QQ[x] # <img src=x onerror=alert(1)> √\nfactor(x^2 - 1)");
  const sent = await source();
  await button("Share").click();
  await page.getByText("Link copied").waitFor();
  await screenshot("share");
  const link = new URL(await page.evaluate(() => navigator.clipboard.readText()));

  await visit();
  await retype("# mine");
  await page.goto("about:blank");
  await page.goto(link.href);
  await hint("x + 1");
  expect(await source()).toBe(sent);
  expect(await tabs()).toEqual(["embedded-point.ideal", "embedded-point (2).ideal"]);

  // Once it is edited it is the visitor's, and the same link opens afresh.
  await retype("# changed");
  await page.reload();
  await expect.poll(source).toBe("# changed");
  await page.goto(link.href);
  await expect.poll(source).toBe(sent);
  await button("embedded-point (2).ideal").click();
  expect(await source()).toBe("# changed");
  await button("embedded-point.ideal").click();
  expect(await source()).toBe("# mine");
});

it("opens old links, and explains those that it cannot open", async () => {
  await visit(OLD_LINKS[0].fragment.slice(0, -9));
  await page.getByRole("alert").getByText("This link is damaged").waitFor();
  await page.goto(`${web.address}/${linkTo("\n".repeat(60_000_000))}`);
  await page.getByRole("alert").getByText("the limit for a file").waitFor();
  await screenshot("bad-links");
  expect(await tabs()).toEqual(["embedded-point.ideal"]);
  for (const { fragment, text } of OLD_LINKS) {
    await page.goto(`${web.address}/${fragment}`);
    await expect.poll(source).toBe(text);
  }
});

it("shows a stranger's markup as text", async () => {
  const markup = "<b>bold</b> ![a](https://example.invalid/a.png) [link](javascript:alert(1))";
  await visit(linkTo(`# ${markup}\nlet f(n) = n + 1\nf(2)`, encodeURIComponent("<i>name</i>")));
  await hint("= 3");
  await page.locator(".tok-function").last().hover();
  const hover = page.locator(".cm-tooltip-hover");
  expect(await hover.textContent()).toContain(markup);
  expect(await hover.locator("b, img, a[href^=javascript]").count()).toBe(0);
  expect(await tabs()).toEqual(["inamei.ideal"]);
});

it("opens and saves files, and asks before it closes an edited one", async () => {
  await visit();
  const [chooser] = await Promise.all([page.waitForEvent("filechooser"), button("Open").click()]);
  await chooser.setFiles([
    {
      name: "a.png",
      mimeType: "image/png",
      buffer: Buffer.from([137, 80, 78, 71, 13, 10, 26, 10, 0, 200, 200, 200, 200, 200, 200, 200, 200]),
    },
    { name: "wide.ideal", mimeType: "text/plain", buffer: Buffer.from("\uFEFFring R = QQ[α]\r\n", "utf16le") },
  ]);
  await page.getByRole("alert").getByText("Cannot open a.png").waitFor();
  await expect.poll(source).toBe("ring R = QQ[α]\n");
  await page.keyboard.type("# ω\n");
  const { name, bytes } = await downloaded(() => press("Control+S"));
  expect([name, bytes.toString()]).toEqual(["wide.ideal", "# ω\nring R = QQ[α]\n"]);

  await button("Close wide.ideal").click();
  await button("Cancel").click();
  expect(await tabs()).toContain("wide.ideal");
  await button("Close wide.ideal").click();
  await button("Close and remove").click();
  await page.reload();
  await expect.poll(tabs).toEqual(["embedded-point.ideal"]);
});

it("keeps two tabs of the browser in step, and says when it cannot keep an edit", async () => {
  await visit();
  const second = await page.context().newPage();
  await second.goto(page.url());
  await second.locator(".cm-content").waitFor();
  await retype("# from the first");
  await expect.poll(() => source(second)).toBe("# from the first");

  await page.evaluate(() => {
    for (let size = 2 ** 22; size >= 1; size /= 2) {
      try {
        localStorage.setItem(`${size}`, "x".repeat(size));
      } catch {}
    }
  });
  await page.keyboard.insertText(" and more".repeat(20));
  await page.getByRole("alert").getByText("a reload would lose your edits").waitFor();
});

it("works from the keyboard", async () => {
  await visit();
  await hint("3 primes");
  await command("example");
  await screenshot("examples");
  await pick("curves");
  await hint("prime · dim 2 · deg 3");
  await command("new file");
  await page.keyboard.type(", w^2");
  await button("1 problem").waitFor();
  await press("Control+.");
  await pick("add the variable");
  await expect.poll(source).toContain("QQ[x, y, w]");

  await press("Control+End");
  await page.keyboard.type("hilbertSe");
  await page.locator(".cm-tooltip-autocomplete:not([class*=disabled])", { hasText: "hilbertSeries" }).waitFor();
  await screenshot("completion");
  await press("Tab");
  await page.keyboard.type("I");
  await page.locator(".cm-line", { hasText: "hilbertSeries(I)" }).locator(".hint").waitFor();

  await press("ArrowLeft");
  await press("Control+I");
  await page.locator(".cm-tooltip-hover", { hasText: "associated primes" }).waitFor();
  await press("Escape");
  await press("F2");
  await page.keyboard.type("K\n");
  await expect.poll(source).toContain("radical(K)");

  await press("Control+Enter");
  await panel().getByText("2 components, 1 embedded").waitFor();
  await press("Control+Shift+Enter");
  await press("Tab");
  await panel().locator(":focus").waitFor();
  await press("Escape");
  await page.locator(".cm-content:focus").waitFor();
  await press("Shift+Tab");
  await page.locator(".tabs :focus").waitFor();
});

it("copies, inserts and saves from the panel, and opens a second one", async () => {
  await visit();
  await panel().getByText("3 components, 1 embedded").waitFor();
  const offer = panel().locator(".card").last().getByRole("button", { name: "Copy or insert this ideal" }).first();
  await offer.click();
  await button("Copy", panel()).click();
  await expect.poll(() => page.evaluate(() => navigator.clipboard.readText())).toBe("<x^2, y^2>");

  await panel().locator(".piece.embedded .point").waitFor();
  const save = (format) => downloaded(() => panel().getByText(format, { exact: true }).first().click());
  expect((await save("SVG")).bytes.toString()).toContain("</svg>");
  expect((await save("PNG")).bytes.toString("latin1", 1, 4)).toBe("PNG");

  await offer.click();
  await button("Insert into the file", panel()).click();
  await expect.poll(source).toMatch(/ideal \w+ = [<(]x\^2, y\^2/);
  await button("Side by side", panel()).click();
  await panel(1).getByText("3 components, 1 embedded").waitFor();
});

it("fits a tablet, upright and on its side", async () => {
  await visit("", { viewport: { width: 768, height: 1024 }, hasTouch: true, isMobile: true });
  await lens("radical").first().tap();
  await panel().getByText("not radical").first().waitFor();
  await lens("decompose").first().tap();
  await panel().locator(".piece.embedded .point").waitFor();
  for (const [name, width, height] of [
    ["upright", 768, 1024],
    ["on-its-side", 1024, 768],
  ] as const) {
    await page.setViewportSize({ width, height });
    await screenshot(`tablet-${name}`);
    for (const part of [button("Share"), page.locator(".source"), page.locator("iframe"), page.locator("footer")]) {
      const box = await part.boundingBox();
      expect([box.x + box.width <= width, box.y + box.height <= height, box.height > 20]).toEqual([true, true, true]);
    }
    expect(
      await panel()
        .locator("html")
        .evaluate((html) => html.scrollWidth - html.clientWidth),
    ).toBe(0);
  }
});
