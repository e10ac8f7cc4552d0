import { expect, test } from "../support/test";

const CHECK = "node node_modules/hueproof/dist/cli.js check";

/** One piece of text passes, one fails in dark mode alone, and one fails inside a library's component. */
const FILES = {
  "index.html":
    '<link rel="stylesheet" href="/style.css"><div id="a"></div><script type="module" src="/main.js"></script>',
  "main.js": "",
  "style.css":
    ".ok { color: #000; background: #fff } .pale { color: #ccc } @media (prefers-color-scheme: dark) { .night { color: #222; background: #000 } }",
  "page.jsx": `import { Box } from "@acme/ui/box";
import "./style.css";
export default () => <div className="ok">A<p className="night">B</p><Box><p className="pale">C</p></Box></div>;`,
  "eslint.config.js": `import hueproof from "hueproof/eslint";
export default [hueproof.configs.recommended, { files: ["*.jsx"], languageOptions: { parserOptions: { ecmaFeatures: { jsx: true } } } }];`,
};

const config = (check: unknown) => ({ "hueproof.config.json": JSON.stringify({ check }) });
const vite = (options: string) => ({
  "vite.config.js": `import hueproof from "hueproof/vite"; export default { plugins: [hueproof(${options})] };`,
});

test("the command reads a config that sets nothing but the check, and a flag wins", async ({ app }) => {
  const found = async (flags = "") =>
    JSON.parse((await app.attempt(`${CHECK} --json ${flags}`)).stdout).findings.map(
      ({ foreground, mode }: Record<string, string>) => `${foreground} ${mode}`,
    );
  app.write({ ...FILES, ...config({ modes: ["light"], transparent: ["@acme/*"] }) });
  expect(await found()).toEqual(["#cccccc light"]);
  expect((await found("--mode dark")).sort()).toEqual(["#222222 dark", "#cccccc dark"]);

  app.write(config({ modes: ["light"], minCoverage: 90 }));
  expect(await app.attempt(CHECK)).toMatchObject({
    code: 1,
    stderr: expect.stringContaining("check.minCoverage asks for 90%"),
  });
  expect((await app.attempt(`${CHECK} --min-coverage 50`)).code).toBe(0);
  expect((await app.attempt(`${CHECK} page.jsx`)).code).toBe(0);
  expect((await app.attempt("eslint main.js page.jsx")).stdout.split("asks for 90%")).toHaveLength(2);

  app.write(config({ minCoverag: 90 }));
  expect(await app.attempt(CHECK)).toMatchObject({
    code: 2,
    stderr: expect.stringContaining('"minCoverage"'),
  });
});

test("a build takes the config's settings under the plugin's, and needs a color only for a theme", async ({
  app,
}) => {
  app.write({ ...FILES, ...config({ level: "error", modes: ["light"] }), ...vite("") });
  expect((await app.attempt("vite build")).code).toBe(0);
  for (const [options, code, message] of [
    ['{ check: { transparent: ["@acme/ui"] } }', 1, "#cccccc on #ffffff"],
    ["{ check: { minCoverage: 90 } }", 1, "asks for 90%"],
    ['{ check: { level: "warn", minCoverage: 90 } }', 0, "asks for 90%"],
  ] as const) {
    app.write(vite(options));
    expect(await app.attempt("vite build")).toMatchObject({ code, stderr: expect.stringContaining(message) });
  }
  app.write({ "style.css": '@import "hueproof/theme.css";', ...vite("{ check: false }") });
  expect(await app.attempt("vite build")).toMatchObject({
    code: 1,
    stderr: expect.stringContaining("a theme needs a brand color"),
  });
});
