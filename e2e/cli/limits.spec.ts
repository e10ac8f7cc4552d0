import { expect, test } from "../support/test";

const many = (count: number, value: unknown) =>
  Object.fromEntries(Array.from({ length: count }, (_, i) => [`n${i}`, value]));

test("under a heap of 512 MB, the largest legal config is written and a larger one is refused", async ({
  app,
}) => {
  test.slow();
  // Each theme has 4,095 tokens.
  const config = (themes: number) =>
    JSON.stringify({
      color: "#4338ca",
      colors: many(55, "red"),
      tokens: Object.fromEntries(Object.keys(many(2865, 0)).map((name) => [`t${name}`, "red"])),
      themes: many(themes, {}),
    });
  app.write({ "largest.json": config(182), "larger.json": config(183) });
  const write = "node --max-old-space-size=512 node_modules/hueproof/dist/cli.js -s -o theme.css --config";
  expect(await app.attempt(`${write} larger.json`)).toMatchObject({
    code: 2,
    stderr: expect.stringContaining("750,000"),
  });
  await app.run(`${write} largest.json`);
  expect(app.read("theme.css").includes('[data-theme="n181"]')).toBe(true);
});

test("under that heap, Design Tokens and a preview of a thousand large themes are refused", async ({
  app,
}) => {
  app.write({
    "many.json": JSON.stringify({ color: "#4338ca", colors: many(20, "red"), themes: many(1000, {}) }),
  });
  const write = "node --max-old-space-size=512 node_modules/hueproof/dist/cli.js -s --config many.json";
  for (const flag of ["--as dtcg", "--preview"]) {
    expect(await app.attempt(`${write} ${flag}`)).toMatchObject({
      code: 2,
      stderr: expect.stringMatching(`${flag}: 569,569 tokens would not fit in memory`),
    });
  }
});
