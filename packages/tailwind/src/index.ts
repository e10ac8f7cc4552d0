import type { ProjectOptions } from "@hueproof/project";
import { readCssOptions } from "./css-options";
import { loadTheme } from "./load";
import { createPlugin, type TailwindPlugin } from "./plugin";

function withOptions(this: { options?: unknown } | undefined, options: ProjectOptions = {}): TailwindPlugin {
  // For `@plugin`, Tailwind calls this as a method of the record that holds the options it parsed.
  const isFromCss = this?.options === options;
  return createPlugin(loadTheme(isFromCss ? readCssOptions({ ...options }) : options));
}

/** The Tailwind v4 plugin. Its options are config keys, which win over the config file's. */
const hueproof: { (options?: ProjectOptions): TailwindPlugin; __isOptionsFunction: true } = Object.assign(
  withOptions,
  { __isOptionsFunction: true as const },
);

export type { ProjectOptions as Options };
export { hueproof as default, hueproof as "module.exports" };
