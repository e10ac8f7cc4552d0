// Where one variable is behind many mistakes, finds the nearest value for it that mends them all.
import { formatColor } from "@hueproof/core";
import { fromChannels, fromLch, toHex, toLch } from "@hueproof/core/color";
import { paintedColor } from "../../css/color";
import type { AppliedDeclaration } from "../../css/declared";
import type { Declaration } from "../../css/sheet";
import type { VariableAdvice } from "../../model/finding";
import { MOST_TRIED } from "../../model/limits";
import { positionOf, type Site, siteKey } from "../../model/source";
import type { Mistake } from "../mistake";
import type { Use } from "../use";
import type { Trials } from "./trial";

/** With fewer mistakes than this, it is as easy to change the classes. */
const MANY = 3;

/** In OKLCH lightness. Beyond the reach it is another color. */
const [STRIDE, REACH] = [0.005, 0.25];

const isRawHsl = (value: string): boolean => /^[\d.]+(deg)?[\s,]+[\d.]+%[\s,]+[\d.]+%$/.test(value);

/** A color in the notation of the value that it replaces. */
function spellLike(written: string, hex: string): string {
  const format = isRawHsl(written) ? "hsl" : /^(oklch|oklab|hsl|rgb|lab|lch)/.exec(written)?.[1];
  const spelled = format
    ? formatColor(hex, format as "hsl").replace(
        /\d+\.\d{4,}/g,
        (digits) => `${Number(Number(digits).toFixed(3))}`,
      )
    : hex;
  return isRawHsl(written) ? spelled.replace(/^hsl\(|\)$/g, "") : spelled;
}

function mendingValue(
  { value = "", site }: Declaration,
  mistakes: Mistake[],
  uses: Use[],
  trials: Trials,
): string | undefined {
  const color = paintedColor(isRawHsl(value) ? `hsl(${value})` : value);
  if (color?.[3] !== 1) return;
  const { l, c, h } = toLch(fromChannels(color));
  const changeTo = (shift: number) => ({
    overrides: new Map([[siteKey(site), spellLike(value, toHex(fromLch(l + shift, c, h)))]]),
  });
  const hardestFirst = mistakes.toSorted(
    (a, b) => a.failure.pair.ratio / a.required - b.failure.pair.ratio / b.required,
  );
  const mendsAll = (shift: number): boolean => {
    const change = changeTo(shift);
    const unmended = hardestFirst.findIndex(({ use, failure }) => !trials.mends(use, failure, change));
    if (unmended > 0) hardestFirst.unshift(...hardestFirst.splice(unmended, 1));
    return unmended < 0;
  };
  const shifts = [-Math.min(REACH, l), Math.min(REACH, 1 - l)].filter(mendsAll).map((furthest) => {
    let [near, far] = [0, furthest];
    while (Math.abs(far - near) > STRIDE) {
      const middle = (near + far) / 2;
      if (mendsAll(middle)) far = middle;
      else near = middle;
    }
    return far;
  });
  const users = uses
    .filter(({ declarations }) =>
      declarations.some((one) => one.start === site?.start && one.file === site.file),
    )
    .slice(0, MOST_TRIED);
  const change = shifts
    .sort((a, b) => Math.abs(a) - Math.abs(b))
    .map(changeTo)
    .find((one) => !trials.effectOf(users, one).harms);
  return change?.overrides.get(siteKey(site));
}

/** The advice, each with the mistakes that it mends. */
export function adviseVariables(
  mistakes: Mistake[],
  uses: Use[],
  trials: Trials,
  /** The mistakes that get advice even if they are few. */
  always: Set<Mistake>,
  /** Asked before each variable is tried. */
  mayGoOn: () => boolean,
): [VariableAdvice, Mistake[]][] {
  const groups = new Map<string, { variable: Declaration; caused: Mistake[] }>();
  for (const side of ["text", "fill"]) {
    for (const mistake of mistakes) {
      const { style, pair } = mistake.failure;
      const { variable, color } = side === "text" ? style.textPaint : (pair.fills[0] ?? {});
      // A faded color fails by its opacity.
      if (!variable?.site || color?.[3] !== 1 || pair.fades.length) continue;
      const key = `${side} ${siteKey(variable.site)}`;
      groups.set(key, groups.get(key) ?? { variable, caused: [] });
      groups.get(key)?.caused.push(mistake);
    }
  }
  const mended = new Set<Mistake>();
  const advised = new Set<string>();
  return [...groups.values()]
    .sort((a, b) => b.caused.length - a.caused.length)
    .flatMap(({ variable, caused }) => {
      const open = caused.filter((mistake) => !mended.has(mistake));
      const value =
        (open.length >= MANY || open.some((mistake) => always.has(mistake))) &&
        !advised.has(siteKey(variable.site)) &&
        mayGoOn() &&
        mendingValue(variable, open, uses, trials);
      if (!value) return [];
      advised.add(siteKey(variable.site));
      const selectors = `${(variable as Partial<AppliedDeclaration>).indexed?.rule.selectors}`;
      const [, theme] =
        /(?:\[data-[\w-]*theme=["']?|\.theme-)(?!(?:light|dark)\b(?!-))([\w-]+)/.exec(selectors) ?? [];
      for (const mistake of open) mended.add(mistake);
      return [
        [
          { ...positionOf(variable.site as Site), name: variable.property, value, ...(theme && { theme }) },
          open,
        ] as [VariableAdvice, Mistake[]],
      ];
    });
}
