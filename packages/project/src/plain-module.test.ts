import { expect, test } from "vitest";
import { makeFolder } from "../test/folder";
import { loadConfig } from "./load";
import { compilePlainModule } from "./plain-module";

const IMPORT = 'import { defineConfig } from "hueproof";';
const RED = '{ color: "red" }';

const load = (source, others = {}) =>
  loadConfig(`${makeFolder({ "hueproof.config.ts": source, ...others }).root}/hueproof.config.ts`);

test.each([
  `${IMPORT}\n\n// Edit this while \`npm start\` runs.\nexport default defineConfig(${RED});\n`,
  `export default ${RED}`,
  `import {\r\n  defineConfig,\r\n  presets,\r\n} from 'hueproof'\r\nconst color = presets && "red"\r\nexport default defineConfig({ color })`,
  `export default defineConfig(${RED});\n${IMPORT}`,
])("%j needs no compiler", (source) => {
  expect(compilePlainModule(source, "config.ts")).toBeDefined();
  expect(load(source)).toEqual({ color: "red" });
});

test.each([
  `${IMPORT}\ntype C = { color: string };\nexport default defineConfig<C>(${RED});`,
  `${IMPORT}\nexport default defineConfig<Object>(${RED});`,
  `export default ${RED} as const;`,
  `import { defineConfig as define, type Config } from "hueproof";\nexport default define(${RED});`,
  `import { color } from "./brand";\nexport default { color };`,
  `export const color = "red";\nexport default { color };`,
  `/*\nexport default { color: "blue" };\n*/\nexport default ${RED};`,
  `const text = \`\nexport default\`;\nmodule.exports = { color: text.length === 15 && "red" };`,
  `const text = \`\n${IMPORT}\`;\nexport default { color: text.length > 30 && "red" };`,
  `export default { color: import.meta.url && "red" };`,
  `export default { color: __dirname && "red" };`,
])("%j is left to the compiler", (source) => {
  expect(compilePlainModule(source, "config.ts")).toBeUndefined();
  expect(load(source, { "brand.ts": 'export const color = "red";' })).toEqual({ color: "red" });
});

test("a mistake is described at its place in the file", () => {
  expect(() => load(`${IMPORT}\nexport default defineConfig({ color: "red" ;`)).toThrow(/:2:43/);
});
