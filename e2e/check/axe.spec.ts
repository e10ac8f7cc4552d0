import type { CDPSession, Page } from "@playwright/test";
import Color from "colorjs.io";
import { runAxe } from "../support/page";
import { expect, test, viteApp } from "../support/test";
import {
  CSS,
  generate,
  isFaded,
  isOnGradient,
  modeAround,
  onPage,
  render,
  themeAround,
  withSuggestion,
} from "./markup";
import { isNear, type Verdict, verdictsOf } from "./verdicts";

const SEED = Number(process.env.CHECK_SEED ?? 1);
const CONFIG = { color: "#ffe629", themes: { night: { color: "#0c1445" } } };

/** A pointer that presses an element is over it too. */
const STATES = { rest: [], hover: ["hover"], focus: ["focus"], active: ["hover", "active"] };

const RUNS = ["", "night"].flatMap((theme) =>
  ["light", "dark"].flatMap((mode) =>
    Object.keys(STATES).map((state) => ({ theme, mode, state: state as keyof typeof STATES })),
  ),
);

type Finding = Verdict & {
  /** The element that has the class to change. */
  at: number;
  mode: string;
  theme?: string;
  state: string;
  required: number;
  suggestion: string | null;
};

/** An element's contrast on the screen, from a block of its text's color and the background beside that. */
async function paintedRatio(page: Page, id: number) {
  const element = page.locator(`#e${id}`);
  await element.evaluate((node) => {
    node.innerHTML =
      '<span style="display: block; width: 20px; height: 20px; margin-right: 20px; background: currentColor"></span>';
  });
  const png = (await element.screenshot()).toString("base64");
  const [ink, paper] = await page.evaluate(async (src) => {
    const image = Object.assign(new Image(), { src });
    await image.decode();
    const context = new OffscreenCanvas(40, 20).getContext("2d") as OffscreenCanvasRenderingContext2D;
    context.drawImage(image, 0, 0);
    return [14, 34].map((x) => `rgb(${context.getImageData(x, 14, 1, 1).data.slice(0, 3).join(" ")})`);
  }, `data:image/png;base64,${png}`);
  return Color.contrastWCAG21(ink, paper);
}

/** What axe makes of some markup in one theme, mode and state. */
async function judge(
  page: Page,
  client: CDPSession,
  html: string,
  { theme, mode, state }: (typeof RUNS)[number],
) {
  await page.evaluate(
    (content) => {
      document.documentElement.className = content.mode;
      if (content.theme) document.documentElement.dataset.theme = content.theme;
      else delete document.documentElement.dataset.theme;
      document.body.innerHTML = content.html;
    },
    { html, theme, mode },
  );
  await client.send("DOM.enable");
  await client.send("CSS.enable");
  const { root } = await client.send("DOM.getDocument");
  const forcedPseudoClasses: string[] = STATES[state];
  if (forcedPseudoClasses.length) {
    const selector = forcedPseudoClasses.map((name) => `[class*="${name}:"]`).join();
    const { nodeIds } = await client.send("DOM.querySelectorAll", { nodeId: root.nodeId, selector });
    await Promise.all(
      nodeIds.map((nodeId) => client.send("CSS.forcePseudoState", { nodeId, forcedPseudoClasses })),
    );
  }
  return verdictsOf(page);
}

test("the check agrees with axe on generated markup, and its suggestions pass", async ({ app, page }) => {
  test.slow();
  const samples = generate(SEED, 500);
  const html = onPage(samples.filter(({ parent }) => !parent).map(render));
  app.write({
    ...viteApp("", { css: CSS, options: "{ check: false }" }),
    "hueproof.config.json": JSON.stringify(CONFIG),
    "a.html": html,
    "b.tsx": `export default () => <>${html.replaceAll(" class=", " className=")}</>;`,
    "c.vue": `<template>${html}</template>`,
    "d.svelte": html,
    "e.astro": html,
  });
  await app.attempt("node node_modules/hueproof/dist/cli.js check --json > report.txt");
  const report = JSON.parse(app.read("report.txt"));
  // A finding is at the class to change. It counts once for each element whose text fails by it.
  const findingsIn = (name: string): Finding[] =>
    report.findings
      .filter(({ file }: { file: string }) => file === name)
      .flatMap(({ file, line, column, from, elements, ...finding }: Record<string, never>) =>
        ((elements ?? [{ line }]) as { line: number }[]).map((element) => ({
          ...finding,
          at: line - 1,
          id: element.line - 1,
        })),
      );
  const findings = findingsIn("a.html");
  for (const file of ["b.tsx", "c.vue", "d.svelte", "e.astro"])
    expect(findingsIn(file), file).toEqual(findings);

  app.write({ "suggestions.html": findings.map(({ suggestion }) => suggestion).join(" ") });
  await page.goto(await app.preview());
  // States are forced. The idle pointer must not also hover whatever scrolls under it.
  await page.addStyleTag({ content: "* { pointer-events: none }" });
  const client = await page.context().newCDPSession(page);
  await runAxe(page, ["color-contrast"]);

  // Under `opacity` axe only approximates the text's color, so there the background alone is compared.
  const agree = (a: Verdict, b: Verdict) =>
    a.id === b.id &&
    isNear(a.background, b.background) &&
    (isFaded(samples[a.id]) || isNear(a.foreground, b.foreground));
  const isIn = ({ id, state, mode, theme = "" }: Finding, run: (typeof RUNS)[number]) =>
    state === run.state &&
    mode === (modeAround(samples[id]) ?? run.mode) &&
    theme === (themeAround(samples[id]) ?? run.theme);
  const unconfirmed = new Set(findings);
  const missed = [];
  const unmended = [];
  let [failures, suggestions] = [0, 0];
  for (const run of RUNS) {
    const { failed } = await judge(page, client, html, run);
    failures += failed.length;
    missed.push(
      ...failed
        .filter((verdict) => !findings.some((finding) => agree(finding, verdict)))
        .map((verdict) => ({ ...run, ...verdict })),
    );
    const confirmed = [...unconfirmed].filter(
      (finding) => isIn(finding, run) && failed.some((verdict) => agree(finding, verdict)),
    );
    for (const finding of confirmed) unconfirmed.delete(finding);

    const advised = confirmed.filter(({ suggestion }) => suggestion);
    const mended = advised.map(({ id, at, suggestion }, i) =>
      withSuggestion(samples[id], samples[at], suggestion as string, i),
    );
    const { passed } = await judge(page, client, onPage(mended), run);
    suggestions += advised.length;
    for (const [i, { id, required }] of advised.entries()) {
      // axe can be far out under nested `opacity`, so there the pixels have the last word.
      const passes =
        passed.includes(i) || (isFaded(samples[id]) && (await paintedRatio(page, i)) >= required);
      if (!passes) unmended.push(mended[i]);
    }
  }

  const real = findings.length - unconfirmed.size;
  // axe gives no verdict on text over a gradient.
  const judged = findings.length - [...unconfirmed].filter(({ id }) => isOnGradient(samples[id])).length;
  const found = failures - missed.length;
  console.log(
    `${samples.length} elements: ${real} of ${judged} findings are real, ${found} of axe's ${failures} are found,`,
    `${suggestions - unmended.length} of ${suggestions} suggestions pass.`,
  );
  expect(findings.length).toBeGreaterThan(500);
  expect(real / judged).toBeGreaterThanOrEqual(0.99);
  expect(found / failures).toBeGreaterThanOrEqual(0.95);
  expect(suggestions / real).toBeGreaterThan(0.98);
  expect(unmended).toEqual([]);
});
