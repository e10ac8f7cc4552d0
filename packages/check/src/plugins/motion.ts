import type { Plugin } from "./plugin";
import { fragment, primitiveAs } from "./shared/stubs";

const ANIMATED = /^(motion|m|animated)(?=[A-Z])/;

export const motion: Plugin = {
  packages: /^(framer-motion|motion[\w-]*|@react-spring)(\/|$)/,
  components: [
    [ANIMATED, primitiveAs((name) => name.replace(ANIMATED, "").toLowerCase())],
    [/./, fragment],
  ],
};
