// The size and the weight of a box's text, which say whether it is large.
import type { Ask } from "../model/condition";
import type { Declared } from "./declared";
import { INHERITS, numberOf } from "./value";

export interface Font {
  /** In pixels. Like the weight, it is missing if it is not known. */
  size?: number;
  rem: number;
  weight?: number;
}

const SIZES: Record<string, string> = {
  "xx-small": "9px",
  "x-small": "10px",
  small: "13px",
  medium: "16px",
  large: "18px",
  "x-large": "24px",
  "xx-large": "32px",
  smaller: "83%",
  larger: "120%",
};

/** Changes the inherited font to the box's own. */
export function applyFont(style: Font, declared: Declared, ask: Ask): void {
  const size = declared.value("font-size", ask);
  if (size !== null && !INHERITS.test(size ?? ""))
    style.size = numberOf(SIZES[size ?? ""] ?? size, { rem: style.rem, em: style.size, whole: style.size });
  if (declared.box.tag === "html") style.rem = style.size ?? 16;
  const weight = declared.value("font-weight", ask);
  if (weight === null || INHERITS.test(weight ?? "")) return;
  const outer = style.weight;
  const relative =
    outer &&
    {
      bolder: outer < 350 ? 400 : outer < 550 ? 700 : 900,
      lighter: outer < 550 ? 100 : outer < 750 ? 400 : 700,
    }[weight ?? ""];
  style.weight = relative || ({ normal: 400, bold: 700 }[weight ?? ""] ?? numberOf(weight));
}
