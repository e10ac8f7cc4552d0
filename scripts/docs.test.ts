import { existsSync, readdirSync, readFileSync } from "node:fs";
import { dirname, join } from "node:path";
import { audit, createTheme } from "@hueproof/core";
import { fullEngine } from "@hueproof/core/theme";
import { expect, test } from "vitest";
import { PAGE, withTable } from "./token-table";

const ROOT = join(import.meta.dirname, "..");
const read = (page) => readFileSync(join(ROOT, page), "utf8");

test("the token table is the contract's", () => {
  // The formatter pads the columns.
  const unpadded = (text) => text.replace(/ +/g, "").replace(/-+/g, "-");
  const page = readFileSync(PAGE, "utf8");
  expect(unpadded(withTable(page.replace("`R-text`", "`stale`")))).toBe(unpadded(page));
});

test("the config reference names every key", () => {
  const page = read("docs/config.md");
  expect(Object.keys(fullEngine().spec.keys).filter((key) => !page.includes(`\`${key}\``))).toEqual([]);
});

test.each(["config", "presets", "recipes", "styling"])(
  "every config on the %s page solves and passes its audit",
  (name) => {
    const configs = [...read(`docs/${name}.md`).matchAll(/defineConfig\((\{[^`]*\})\);\n```/g)];
    expect(configs.length).toBeGreaterThan(0);
    for (const [, source] of configs) {
      // One config imports a theme package.
      const config = new Function("acme", `return ${source}`)({ color: "#0c1445" });
      expect(audit(createTheme(config)).filter(({ pass }) => !pass)).toEqual([]);
    }
  },
);

const anchorsOf = (page) =>
  [...read(page).matchAll(/^#+ (.+)/gm)].map(([, title]) =>
    title
      .toLowerCase()
      .replace(/[^\w -]/g, "")
      .replaceAll(" ", "-"),
  );

test("every link between pages leads to a file and a heading", () => {
  const pages = readdirSync(join(ROOT, "docs"), { recursive: true }).filter((file) => file.endsWith(".md"));
  const broken = ["README.md", ...pages.map((file) => join("docs", file))].flatMap((page) =>
    [...read(page).matchAll(/\]\((?!https?:)([^)#]*)#?([^)]*)\)/g)]
      .filter(([, file, anchor]) => {
        const target = file ? join(dirname(page), file) : page;
        return !existsSync(join(ROOT, target)) || (anchor && !anchorsOf(target).includes(anchor));
      })
      .map(([link]) => `${page}: ${link}`),
  );
  expect(broken).toEqual([]);
});
