import { expect, test } from "vitest";
import { check } from "../../../test/project";

const findingsOf = async (html, css = "") => (await check({ "a.html": html, "a.css": css })).findings;

test.each([
  ["bg-primary text-white", "text-primary-foreground"],
  ["bg-primary text-white hover:bg-primary-hover", "text-primary-foreground"],
  ["bg-danger-soft text-danger-soft-hover", "text-danger-text"],
  ["bg-white text-gray-300", "text-gray-500"],
  ["bg-surface text-black", "text-foreground"],
  ["bg-surface text-foreground/20", "text-foreground/60"],
  ["bg-white text-white!", "text-black!"],
  ["bg-white text-black hover:bg-black", "hover:text-white"],
  ["bg-white text-black md:bg-black", "md:text-white"],
  ["bg-white text-gray-700 dark:bg-black dark:text-gray-800", "dark:text-gray-400"],
  ["bg-white text-black opacity-20", "opacity-60"],
  ["bg-white text-[#f53003]", "text-[#d72800]"],
])("%s is mended by %s", async (classes, suggestion) => {
  const page = (names) => `<main class="bg-white"><a class="${names}">A</a></main>`;
  const findings = await findingsOf(page(classes));
  expect(new Set(findings.map((finding) => finding.suggestion))).toEqual(new Set([suggestion]));
  const kept = classes.split(" ").filter((name) => name !== findings[0].replaces);
  expect(await findingsOf(page([...kept, suggestion].join(" ")))).toEqual([]);
});

test("a suggestion does not pass by letting a rival class win", async () => {
  const [finding] = await findingsOf('<p class="bg-blue-800 text-sky-100 text-warning-foreground">A</p>');
  expect(finding.suggestion).not.toBe("text-foreground");
});

test("a red item of a menu stays red, though the menu's own text color would pass everywhere", async () => {
  const html = '<ul class="bg-popover"><li class="text-red-500 focus:bg-accent">Delete</li></ul>';
  const { findings } = await check({ "a.html": html }, { config: { presets: ["shadcn"] } });
  expect(findings.length).toBeGreaterThan(0);
  for (const { suggestion } of findings) expect(suggestion).toMatch(/text-red-\d00/);
});

test("a suggestion carries Tailwind's prefix", async () => {
  const findings = await findingsOf(
    '<p class="tw:bg-primary tw:text-white">A</p>',
    '@import "tailwindcss" prefix(tw); @import "hueproof/tailwind.css";',
  );
  expect(findings[0].suggestion).toBe("tw:text-primary-foreground");
});

test("a faint ancestor is what to change, and there is no suggestion where no class can pass", async () => {
  const findings = await findingsOf(
    '<main class="bg-white"><div class="opacity-10"><p class="text-black">A</p></div></main>',
  );
  expect(findings.map(({ suggestion }) => suggestion)).toEqual(["opacity-60", "opacity-60"]);
  const styled = await findingsOf(
    '<main class="bg-white"><div style="opacity: 0.1"><p class="text-black">A</p></div></main>',
  );
  expect(styled.map(({ suggestion }) => suggestion)).toEqual([null, null]);
});

test("a parent's hover is not answered with the child's", async () => {
  const link = (classes) =>
    `<a class="${classes} bg-white hover:bg-gray-100"><b class="text-gray-500">A</b></a>`;
  expect((await findingsOf(link("")))[0].suggestion).toBe("text-gray-600");
  expect((await findingsOf(link("group")))[0].suggestion).toBe("text-gray-600");
});
