import type { InterpolationSpace, Vision } from "@hueproof/core";
import { signal } from "@preact/signals";

export type ViewName =
  "components" | "tokens" | "contrast" | "curves" | "charts" | "gradients" | "compare" | "notes";

export const view = signal<ViewName>("components");

export const VISION_TITLES: Record<Vision, string> = {
  protanopia: "Protanopia",
  deuteranopia: "Deuteranopia",
  tritanopia: "Tritanopia",
  achromatopsia: "Achromatopsia",
};

export const PATH_SPACES: Record<InterpolationSpace, string> = {
  oklch: "OKLCH",
  oklab: "OKLab",
  lch: "CIE LCH",
  lab: "CIE Lab",
  cam16: "CAM16",
  hsluv: "HSLuv",
  hsl: "HSL",
  hsv: "HSV",
  rgb: "RGB",
};
