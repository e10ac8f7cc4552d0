// The check's reading of CSS, with Chromium as the judge.
import { expect, test } from "../support/test";

/** In each page the text is pale if the CSS is read rightly, so the check's finding has its color. */
const PAGES: [css: string, body: string][] = [
  [
    '@import "pale.css" layer(a); @layer b { #x { color: #000 } } @layer a { p { color: #000 } } p { color: #ddd }',
    "",
  ],
  ['@import "black.css" print; p { color: #ccd }', ""],
  [".a, #b { & p { color: #ccc } } .a p.x { color: #000 }", ""],
  ['[data-a="X" i] p { color: #cdc }', ""],
  ["@scope (.a) { p { color: #dcc } }", ""],
  ["p { color: #dcd } @scope (body) to (.a) { p { color: #000 } }", ""],
  [
    ".a { --on: yes } @container style(--on: yes) { p { color: #cdd } } @container style(--on: no) { p { color: #000 } }",
    "",
  ],
  ["p { color: #ddc }", '<link rel="stylesheet" media="print" href="black.css">'],
  ["@keyframes in { to { opacity: 1 } } p { color: #bbb; opacity: 0; animation: in 1ms forwards }", ""],
  ...[
    "color-mix(in oklch, white 90%, blue)",
    "color-mix(in hsl longer hue, #fcc, #ccf)",
    "color-mix(in srgb, rgb(none 200 200), rgb(220 200 200))",
    "color(from #eee srgb r g calc(b - 0.2))",
    "hwb(from #fcc calc(h + 120) w b)",
    "oklch(from #fcc l c calc(h + 90))",
  ].map((color): [string, string] => [`p { color: ${color} }`, ""]),
];

test("the check finds the color that Chromium paints", async ({ app, page }) => {
  const pages = PAGES.map(([css, body], i) => ({
    [`${i}.css`]: css,
    [`${i}.html`]: `<!doctype html><link rel="stylesheet" href="${i}.css">${body}<div class="a" data-a="x"><p id="x" class="x">Text</p></div>`,
  }));
  app.write(Object.assign({ "pale.css": "#x { color: #eee }", "black.css": "#x { color: #000 }" }, ...pages));
  const { findings } = JSON.parse(
    (await app.attempt("node node_modules/hueproof/dist/cli.js check --json")).stdout,
  );
  for (const [i, [css]] of PAGES.entries()) {
    await page.goto(`file://${app.path(`${i}.html`)}`);
    await expect(page.locator("p")).toHaveCSS("opacity", "1");
    const painted = await page.locator("p").evaluate((text) => {
      const context = new OffscreenCanvas(1, 1).getContext("2d") as OffscreenCanvasRenderingContext2D;
      context.fillStyle = getComputedStyle(text).color;
      context.fillRect(0, 0, 1, 1);
      return [...context.getImageData(0, 0, 1, 1).data.slice(0, 3)];
    });
    const own = findings.filter(({ file }: { file: string }) => file === `${i}.css`);
    const found = own.map(({ foreground }: { foreground: string }) => [
      ...Buffer.from(foreground.slice(1), "hex"),
    ]);
    // A color that is converted between spaces may round to the next 8-bit step.
    const gaps = found.map((color: number[]) =>
      Math.max(...color.map((value, j) => Math.abs(value - painted[j]))),
    );
    expect
      .soft(
        gaps.map((gap: number) => gap <= 1),
        css,
      )
      .toEqual([true]);
  }
});

test("the check finds the backgrounds that Chromium paints for a selection and for a dark page", async ({
  app,
  page,
}) => {
  const pages = {
    "selected.html": "p { color: #fff; background: #000 } div::selection { background: #bde }",
    "blended.html": "p { color: #fff; background: #000 } p::selection { background: #ffffffcc }",
    "dark.html": "html { color-scheme: dark } p { color: #444 }",
  };
  for (const [name, css] of Object.entries(pages))
    app.write({
      [name]: `<!doctype html><style>p { margin: 0; font: 20px/1 monospace } ${css}</style><div><p>A&nbsp;&nbsp;&nbsp;&nbsp;B</p></div>`,
    });
  const { findings } = JSON.parse(
    (await app.attempt("node node_modules/hueproof/dist/cli.js check --json")).stdout,
  );
  for (const name of Object.keys(pages)) {
    await page.goto(`file://${app.path(name)}`);
    if (name !== "dark.html") await page.locator("p").selectText();
    const picture = (await page.screenshot({ clip: { x: 44, y: 18, width: 1, height: 1 } })).toString(
      "base64",
    );
    const painted = await page.evaluate(async (data) => {
      const context = new OffscreenCanvas(1, 1).getContext("2d") as OffscreenCanvasRenderingContext2D;
      const bytes = Uint8Array.from(atob(data), (sign) => sign.charCodeAt(0));
      context.drawImage(await createImageBitmap(new Blob([bytes])), 0, 0);
      return [...context.getImageData(0, 0, 1, 1).data.slice(0, 3)];
    }, picture);
    const own = findings.filter(({ file }: { file: string }) => file === name);
    expect.soft(own, name).toMatchObject([{ background: `#${Buffer.from(painted).toString("hex")}` }]);
  }
});

test("--mode and --min-coverage", async ({ app }) => {
  const check = (flags: string) => app.attempt(`node node_modules/hueproof/dist/cli.js check ${flags}`);
  app.write({
    "a.html": '<p class="bg-white text-black dark:bg-black">A</p><p class="bg-[url(a.png)]">B</p>',
  });
  expect((await check("--mode light --min-coverage 50")).code).toBe(0);
  expect(await check("--mode light --min-coverage 51")).toMatchObject({
    code: 1,
    stderr: expect.stringContaining("50% of the text"),
  });
  expect(await check("--mode dark")).toMatchObject({ code: 1, stdout: expect.stringContaining("(dark)") });
  for (const flags of ["--mode dim", "--min-coverage 101", "--mode dark --fix"])
    expect((await check(flags)).code, flags).toBe(2);
});
