// The numeric kernel and parsing, for the other packages.
export { FORMATS } from "../color/format";
export { naturalLightness } from "../color/hue";
export { tidy } from "../color/literal";
export { clamp, hueGap, lerp, wrapHue } from "../color/math";
export { wrapRaw } from "../color/notation";
export { deltaE, fromLch, type Lch, toLab, toLch } from "../color/oklab";
export { readColor, readRgb, spaceById } from "../color/parse";
export {
  alphaOf,
  BLACK,
  channels,
  fromChannels,
  over,
  type Rgb,
  toHex,
  WHITE,
  withAlpha,
} from "../color/rgb";
export { betterLabel, luminance, MIDDLE, ratioOf, showRatio } from "../color/wcag";
export { matrixFor, simulated } from "../toolkit/deficiency";
