// The part of the toolkit that needs no theme solver. As an entry of the build, it gets chunks apart from the
// solver's, which any bundler can then leave out.
export type { ColorFormat } from "../color/format";
export { type ColorSpace, convertColor, formatColor, parseColor } from "./color";
export { type ContrastScaleOptions, contrastScale, type Swatch } from "./contrast-scale";
export { type DataScaleOptions, dataScale } from "./data-scale";
export type { Vision } from "./deficiency";
export { type DistinctOptions, distinct } from "./distinct";
export { analogue, complement, lightness, opacity, rotation, saturation, tone, triad } from "./mappings";
export { contrast, type DifferenceOptions, difference } from "./measure";
export { type Mapping, type Palette, palette, type SchemeOptions, scheme } from "./scheme";
export { simulate } from "./simulate";
