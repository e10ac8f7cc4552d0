import { call } from "../evaluate/methods";
import { slotKeys, slotsOf } from "../evaluate/props";
import type { Instantiate } from "../evaluate/runtime";
import { Scope } from "../evaluate/scope";
import { not } from "../model/condition";
import { asValue, isMissing } from "../model/logic";
import { fields, literalOf, member, native, unknown, type Value, without } from "../model/value";
import type { Route } from "../render/route";
import type { Plugin } from "./plugin";
import type { App } from "./shared/app";
import { nothing, primitive } from "./shared/stubs";

function routes(app: App): Route[] {
  return app
    .filter(/^src\/pages\/(?!(.*\/)?_).*\.astro$/)
    .map((path) => ({ content: app.render(path), files: [path], isWhole: true }));
}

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
  dialects: { astro: instantiate },
  routes,
};
