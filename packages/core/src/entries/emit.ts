// The parts from which the Tailwind plugin and the run time build CSS, for the other packages.
export { wrapRaw } from "../color/notation";
export { browserParts } from "../emit/browser-parts";
export { completed } from "../emit/completed";
export { classRules, toCss } from "../emit/css";
export { effectRules, NOISE, plainVariables } from "../emit/effects";
export { GENERATED, keyOf, modesOf, themesOf } from "../emit/listing";
export { emittedName, modeSelector, tailwindNeutralStep, variableName } from "../emit/names";
export { type Node, print } from "../emit/sheet";
export { darkVariant, nested } from "../emit/tailwind-dark";
export {
  EFFECT_PROPERTIES,
  LARGEST_X,
  LINEAR_DIRECTIONS,
  NOISE_CLASSES,
  noiseUtility,
  RADIAL_POSITIONS,
  type RadialPart,
  radialUtility,
  rememberGradient,
} from "../emit/tailwind-effects";
export { afterReset, keepNeutrals, tailwindRules, themeKeys } from "../emit/tailwind-theme";
export { checkTheme } from "../stored/check";
