// Libraries whose components hold state, and render their children.
import type { Plugin } from "./plugin";
import { fragment } from "./shared/stubs";

export const providers: Plugin = {
  packages: /^(swr|react-error-boundary|react-redux|@dnd-kit|react-dnd|nuqs|@tanstack\/\w+-query)(\/|$)/,
  components: [[/./, fragment]],
};

export const clerk: Plugin = {
  packages: /^@clerk\//,
  components: [[/^(Show|Signed(In|Out)|Protect|ClerkLoad(ed|ing))$/, fragment]],
};
