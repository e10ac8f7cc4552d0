// The part of the toolkit that needs no theme solver. As an entry of the build, it gets chunks apart from the
// solver's, which any bundler can then leave out.
export type { ColorFormat } from "./color/format";
export type { Vision } from "./color/vision";
export { simulate } from "./theme/simulate";
export { type ColorSpace, convertColor, formatColor, parseColor } from "./toolkit/color";
export { type ContrastScaleOptions, contrastScale, type Swatch } from "./toolkit/contrast-scale";
export { type DataScaleOptions, dataScale } from "./toolkit/data-scale";
export { type DistinctOptions, distinct } from "./toolkit/distinct";
export {
  analogue,
  complement,
  lightness,
  opacity,
  rotation,
  saturation,
  tone,
  triad,
} from "./toolkit/mappings";
export { contrast, type DifferenceOptions, difference } from "./toolkit/measure";
export { type Mapping, type Palette, palette, type SchemeOptions } from "./toolkit/scheme";
