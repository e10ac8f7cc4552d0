import type { Preset, Variant } from "../config/types";
import { autothemeRules } from "./autotheme-rules";

type Base = "bkgd" | `c${0 | 1 | 2 | 3 | 4}`;
type Shade = Base | `${Base}-${`${"l" | "d"}${1 | 2 | 3 | 4 | 5}` | `g${1 | 2 | 3 | 4}`}`;

const BASES = {
  bkgd: "surface",
  c0: "brand",
  c1: "harmony-a",
  c2: "harmony-b",
  c3: "harmony-c",
  c4: "harmony-d",
};

/** Tints, shades and tones: the letter, what is mixed in, how many there are, and how much each adds. */
const MIXES = [
  ["l", "#fff", 5, 0.18],
  ["d", "#000", 5, 0.13],
  ["g", "#808080", 4, 0.2],
] as const;

function shades(): Record<Shade | `${Shade}-text`, Variant> {
  const tokens: Record<string, Variant> = {};
  const add = (name: string, value: Variant): void => {
    tokens[name] = value;
    tokens[`${name}-text`] = { from: name, label: true };
  };
  for (const [base, from] of Object.entries(BASES)) {
    add(base, { from });
    for (const [letter, other, count, share] of MIXES) {
      for (let nth = 1; nth <= count; nth++)
        add(`${base}-${letter}${nth}`, { between: [base, other], at: nth * share });
    }
  }
  return tokens;
}

export const autotheme = {
  prefix: "at",
  namespace: "at",
  format: "rgb-raw",
  tokens: /* @__PURE__ */ shades(),
  rules: /* @__PURE__ */ autothemeRules(),
  vars: {
    "at-opacity": "1",
    "at-direction": "to right",
    "at-from-position": "-20%",
    "at-to-position": "120%",
    "at-scale": "100% 100%",
    "at-position": "50% 50%",
  },
} as const satisfies Preset;
