// Validating and merging settings, for the other packages.
export { checkSpec } from "../config/check";
export { HARMONIES } from "../config/harmonies";
export { flatten, inherit, merge, type ValidConfig } from "../config/merge";
export { toRatio } from "../config/settings";
export { alternatives, BOOLEAN, COLOR, choice, NAME, object, RATIO, type Spec, STEPS } from "../config/spec";
export type { ModeName, Ratio } from "../config/types";
export { isSettings, joinPath, validate } from "../config/validate";
export { TAILWIND_GRAYS, TAILWIND_PALETTES, tailwindSteps } from "../recipes/tailwind-palettes";
export { suggest } from "../suggest";
export { checked } from "../toolkit/options";
