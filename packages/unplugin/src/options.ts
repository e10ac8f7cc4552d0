import { readRgb } from "@hueproof/core/color";
import { BOOLEAN, choice, object, validate } from "@hueproof/core/config";
import type { ProjectOptions } from "@hueproof/project";

interface Features {
  /** What a class or rule that fails contrast does to the build. Default: `"warn"`. */
  check?: "warn" | "error" | false;
  /** Whether Vite's dev server offers the studio, at `/__hueproof`. Default: `true`. */
  studio?: boolean;
  /** Whether Vite adds the script that sets the stored mode before first paint. Default: `false`. */
  modeScript?: boolean;
}

export interface Options extends ProjectOptions, Features {}

export interface ResolvedOptions extends Required<Features> {
  project: ProjectOptions;
}

const FEATURES = object({ check: choice("warn", "error", false), studio: BOOLEAN, modeScript: BOOLEAN });

export function resolveOptions(options: Options = {}): ResolvedOptions {
  validate({ type: "config" }, options, "", readRgb);
  const { check = "warn", studio = true, modeScript = false, ...project } = options;
  return {
    ...(validate(FEATURES, { check, studio, modeScript }, "", readRgb) as Required<Features>),
    project,
  };
}
