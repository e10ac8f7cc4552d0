import { member } from "../model/value";
import { oneOf } from "../render/route";
import type { Plugin } from "./plugin";
import { ROUTER_COMPONENTS, routesOf } from "./shared/router";
import { outlet } from "./shared/stubs";

export const vueRouter: Plugin = {
  packages: /^(|vue-router|#\w+)(\/|$)/,
  components: [[/^RouterView$/, outlet], ...ROUTER_COMPONENTS],
  calls: ["createRouter"],
  router(app) {
    const content = oneOf(app.calls(["createRouter"]).map(({ args }) => routesOf(member(args[0], "routes"))));
    return content ? { content } : undefined;
  },
};
