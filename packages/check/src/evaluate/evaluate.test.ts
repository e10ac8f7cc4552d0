import { join } from "node:path";
import { expect, test } from "vitest";
import { readProgram } from "../languages";
import { classesOf, HOLE } from "../model/class-list";
import { explore } from "../model/condition";
import { member } from "../model/value";
import { Graph } from "../workspace/graph";
import { Modules } from "./modules";

const NO_LIBRARIES = { functionOf() {}, getterOf() {}, instantiatorOf() {}, autoImport() {} };
const ROOT = join(import.meta.dirname, "nowhere");

/** Every class list that a module's default export can be. `?` is a class that only the running app knows. */
async function listsOf(code, others = {}) {
  const graph = new Graph(ROOT, (source) => readProgram(source, new Set()));
  for (const [name, text] of Object.entries({ "a.tsx": `const x = use(); ${code}`, ...others }))
    graph.drafts.set(join(ROOT, name), text);
  await graph.load([join(ROOT, "a.tsx")]);
  const names = classesOf(member(new Modules(graph, NO_LIBRARIES).exportsOf(join(ROOT, "a.tsx")), "default"));
  const lists = explore([], [], 64, (ask) => names.filter(({ when }) => ask(when)).map(({ text }) => text));
  return [...new Set(lists.map(([, list]) => list.join(" ").replaceAll(HOLE, "?")))].sort();
}

test.each([
  ['"a" + "-b c"', ["a-b c"]],
  ['x.on ? "a" : "b"', ["a", "b"]],
  ['[x.on && "a", !x.on && "b"]', ["a", "b"]],
  ['[x.size === 1 && "a", x.size === 2 && "b"]', ["", "a", "b"]],
  ['"p-" + (x.on ? 1 : 2)', ["p-1", "p-2"]],
  ['"p-" + x.size', ["p-?"]],
  ['({ s: "a", l: "b" })[x.size]', ["a", "b"]],
  ['({ ...{ k: "a" }, j: "b" }).k', ["a"]],
  ['["a", "b"].map((one) => "p-" + one).join(" ")', ["p-a p-b"]],
  ['(({ k = "a", ...rest }) => [k, rest.j])({ j: "b" })', ["a b"]],
  ['(() => { if (x.on) return "a"; let k = "b"; if (x.wide) k += " c"; return k; })()', ["a", "b", "b c"]],
  ['(() => { switch (x.size) { case 1: case 2: return "a"; default: return "b"; } })()', ["a", "b"]],
  ["(function again() { return again(); })()", ["?"]],
])("%s is one of %j", async (expression, lists) => {
  expect(await listsOf(`export default ${expression};`)).toEqual(lists);
});

test("what a handler assigns to is unknown", async () => {
  expect(await listsOf('let k = "a"; const set = () => { k = "b"; }; export default k;')).toEqual(["?"]);
});

test("values come through barrel files, even ones that export each other", async () => {
  const others = {
    "b.ts": 'export * from "./c.ts"; export * from "./b.ts";',
    "c.ts": 'const k = "a"; export { k as j };',
  };
  expect(await listsOf('import * as all from "./b.ts"; export default all.j;', others)).toEqual(["a"]);
});
