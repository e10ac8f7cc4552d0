import type { CheckConfig, Preset } from "@hueproof/core";
import { readRgb } from "@hueproof/core/color";
import { BOOLEAN, checkSpec, isSettings, object, validate } from "@hueproof/core/config";
import { fail, show } from "@hueproof/core/error";
import { type ModeScriptOptions, modeScript as writeScript } from "@hueproof/dom";
import type { ProjectOptions } from "@hueproof/project";

interface Features {
  /**
   * What a class or rule that fails contrast does to the build, or the check's settings, which win over the config's.
   * `"auto"` warns in Vite's dev server and in the build of a small app, and leaves a larger app's build unchecked.
   * Default: `"auto"`.
   */
  check?: Preset["check"];
  /** Whether Vite's dev server offers the studio, at `/__hueproof`. Default: `true`. */
  studio?: boolean;
}

export interface Options extends ProjectOptions, Features {
  /**
   * Whether pages get the script that sets the stored mode before first paint, or its options.
   * Default: `true` in `hueproof/nuxt` and `hueproof/astro`, and else `false`.
   */
  modeScript?: boolean | ModeScriptOptions;
}

export interface ResolvedOptions {
  check: CheckConfig;
  studio: boolean;
  modeScript: ModeScriptOptions | false;
  project: ProjectOptions;
  /** A warning for each option that was asked for and that only Vite can serve. */
  viteOnly: string[];
}

const FEATURES = object({ check: checkSpec(), studio: BOOLEAN });

const VITE_ONLY = {
  modeScript: "Put the output of `npx hueproof script` in a <script> in the page's <head>.",
  studio: "Run `npx hueproof studio`.",
};

function readModeScript(value: unknown): ModeScriptOptions | false {
  if (typeof value === "boolean") return value && {};
  if (!isSettings(value))
    fail("invalid-value", "modeScript", `${show(value)} is not true, false or an object of options.`);
  // It throws for a bad option, now rather than at the first page.
  writeScript(value as ModeScriptOptions);
  return value as ModeScriptOptions;
}

export function resolveOptions(options: Options = {}, hasModeScript = false): ResolvedOptions {
  validate({ type: "config" }, options, "", readRgb);
  const { check = {}, studio = true, modeScript = hasModeScript, ...project } = options;
  return {
    ...(validate(FEATURES, { check, studio }, "", readRgb) as Pick<ResolvedOptions, keyof Features>),
    modeScript: readModeScript(modeScript),
    project,
    viteOnly: Object.entries(VITE_ONLY)
      .filter(([name]) => options[name as keyof typeof VITE_ONLY])
      .map(([name, advice]) => `${name} does nothing outside Vite. ${advice}`),
  };
}
