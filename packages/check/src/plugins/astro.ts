import { dirname, relative, sep } from "node:path";
import { usesTool } from "@hueproof/project";
import { call } from "../evaluate/methods";
import { slotKeys, slotsOf } from "../evaluate/props";
import type { Instantiate } from "../evaluate/runtime";
import { Scope } from "../evaluate/scope";
import { not } from "../model/condition";
import { asValue, isMissing } from "../model/logic";
import { fields, literalOf, member, native, unknown, type Value, without } from "../model/value";
import { oneOf, type Route } from "../render/route";
import type { Stub } from "../render/stub";
import type { Plugin } from "./plugin";
import { type App, unknownLayout } from "./shared/app";
import { nothing, primitive } from "./shared/stubs";

const COLLECTION_READERS = ["getCollection", "getEntry"];

/** The Markdown of the content collections that a page's code names, each of which is a folder. */
function entriesFor(app: App, page: string): string[] {
  const calls = app.calls(COLLECTION_READERS, app.graph.closure([page]));
  const names = new Set(calls.map(({ args }) => literalOf(args[0])));
  return app.filter(/^src\/(?!pages\/).*\.md$/).filter((path) =>
    relative(app.home, dirname(path))
      .split(sep)
      .some((folder) => names.has(folder)),
  );
}

function routeOf(app: App, path: string): Route {
  const layout = app.graph.open(path).program?.layout;
  const page = app.render(path);
  if (layout) {
    const file = app.graph.resolver.resolve(layout, dirname(path));
    const content = file ? app.render(file, { children: page }) : unknownLayout(layout, page);
    return { content, files: [path], isWhole: true };
  }
  const entries = entriesFor(app, path);
  return {
    content: page,
    files: [path, ...entries],
    isWhole: true,
    entry: oneOf(entries.map((one) => app.render(one))),
  };
}

const routes = (app: App): Route[] =>
  app.filter(/^src\/pages\/(?!(.*\/)?_).*\.(astro|md)$/).map((path) => routeOf(app, path));

/** What `render(entry)` gives. Where the entries are not Markdown, they may paint anything. */
const entry: Stub = (_, { route }) => route?.entry ?? unknownLayout("Content", undefined);

const instantiate: Instantiate = (props, shared) => {
  const scope = new Scope(shared.module, shared);
  const slot = ([name]: Value[]): Value => member(slotsOf(props), literalOf(name) ?? "");
  const slots = fields([
    ["has", native("", (args) => asValue(not(isMissing(slot(args)))))],
    ["render", native("", (args) => call(slot(args), []))],
  ]);
  const own = (): [string, Value][] => [
    ["props", without(props, slotKeys(props))],
    ["slots", slots],
  ];
  scope.define("Astro", () => fields(own(), unknown("Astro")));
  return { scope };
};

export const astro: Plugin = {
  packages: /^astro:(assets|transitions)$/,
  components: [
    [/^(Image|Picture|Font)$/, primitive],
    [/./, nothing],
  ],
  returnedComponents: [[/\.render(Entry)?\.Content$/, entry]],
  calls: COLLECTION_READERS,
  showsMarkdown: (home) => usesTool(home, "astro"),
  dialects: { astro: instantiate },
  routes,
};
