// The tokens and pairs that MUI needs. `hueproof/mui` hands them to it.
import type { PairConfig, Preset } from "../config/types";

const ROLES = ["primary", "secondary", "danger", "warning", "info", "success"];

const lighter = (role: string) => ({ from: role, lightness: 0.1 });

/** The pairs that MUI's components paint, beside those of the contract. Its tints are a color at an opacity. */
function paintedPairs(): Record<string, PairConfig> {
  const pairs: Record<string, PairConfig> = {};
  // A menu's ground is solved after the text, so the gray tint beyond it stands in for it.
  for (const over of ["surface", "surface-raised", "neutral-soft"]) {
    const add = (name: string, foreground: string, ...background: string[]): void => {
      pairs[`${name}-on-${over}`] = { foreground, background, over, ratio: "AA", strict: false };
    };
    // A hovered quiet button, a selected toggle, and the same hovered or an outlined page number.
    for (const role of ROLES) add(role, `${role}-text`, `${role}/6`, `${role}/16`, `${role}/24`);
    // A hovered or selected row, item or chip.
    add("rows", "foreground-muted", "foreground/16", "primary/16");
    add("links", "primary-text", "foreground/6");
  }
  pairs.underline = {
    foreground: "foreground/60",
    background: ["surface", "neutral-soft-hover"],
    ratio: 3,
    strict: false,
  };
  return pairs;
}

export const mui = {
  modeAttribute: "data-mui-color-scheme",
  tokens: {
    "primary-light": /* @__PURE__ */ lighter("primary"),
    "secondary-light": /* @__PURE__ */ lighter("secondary"),
    "danger-light": /* @__PURE__ */ lighter("danger"),
    "warning-light": /* @__PURE__ */ lighter("warning"),
    "info-light": /* @__PURE__ */ lighter("info"),
    "success-light": /* @__PURE__ */ lighter("success"),
  },
  pairs: /* @__PURE__ */ paintedPairs(),
} as const satisfies Preset;
