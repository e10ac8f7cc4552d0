import type { Plugin } from "./plugin";

export const daisyUi: Plugin = { textColors: { suffixes: ["-content"], plain: ["base-content"] } };
