// Keeps an error from looking like a link. It runs on a solved mode, so that nothing else moves for it.
import { clamp, hueGap } from "../color/math";
import { chromaAtTone, deltaE, paintWithin, toLch } from "../color/oklab";
import { luminance } from "../color/wcag";
import { quietRange } from "../solver/pairs";
import { revise } from "../solver/revise";
import type { Role, Solution, Token } from "../solver/types";
import { statusHues } from "./sources";
import { readable } from "./surfaces";

/** The ΔE that an error's text keeps from a link's: 4, and a little for judges whose matrices have more digits. */
const LINK_GAP = 4.02;

/** Moves a role's text in hue and then away from the page, as little as parts it from a link. Its tints turn with it. */
function moveApart(solution: Solution, role: Role, primary: Role, isGiven: boolean): void {
  // Further than five such strides in tone, a red is maroon or pink.
  const STRIDE = 0.012;
  // A dark tint has room for more chroma, which parts it further than its hue alone can.
  const GAIN = 1.3;
  const { isDark, settings } = solution;
  const colorOf = ({ tokens }: Role, name: string) => solution.lch(tokens.get(name) as Token);
  const gapOf = (name: string): number => deltaE(colorOf(role, name), colorOf(primary, name));
  /** Takes a color that is further from `primary`'s, unless the user set the token. */
  const offer = (name: string, color: number): boolean => {
    const token = role.tokens.get(name) as Token;
    const isFurther = deltaE(toLch(color), colorOf(primary, name)) > gapOf(name);
    return isFurther && !token.overridden && revise(solution, token, color);
  };

  const text = colorOf(role, "text");
  const brand = colorOf(primary, "text").h;
  // A color that the user gave keeps its hue. Else the end of the range that is further from the brand is first.
  const hues = isGiven
    ? [text.h]
    : statusHues(settings, "danger")
        .slice(1)
        .sort((x, y) => Math.abs(hueGap(brand, y)) - Math.abs(hueGap(brand, x)));
  // With less chroma it no longer reads as red. A pale one, on a dark page, may keep a share of its own.
  const leastChroma = clamp(text.c * 0.72, 0.055, 0.075);
  let taken: number | undefined;
  for (const hue of hues) {
    for (let step = 0; step <= 5 && gapOf("text") < LINK_GAP; step++) {
      const tone = text.tone + step * (isDark ? STRIDE : -STRIDE);
      const color = paintWithin(tone, chromaAtTone(text), hue, ...readable(solution, settings.text));
      if (toLch(color).c >= leastChroma && offer("text", color)) taken = hue;
    }
  }
  if (taken === undefined || isGiven) return;
  for (const name of ["soft", "soft-hover"]) {
    // A tint keeps its luminance, erring toward the page, so the text on it passes as before.
    const tint = colorOf(role, name);
    const y = luminance(tint.rgb);
    const [low, high] = quietRange(solution);
    const chroma = chromaAtTone(tint) * (isDark ? GAIN : 1);
    offer(name, paintWithin(tint.tone, chroma, taken, isDark ? low : y, isDark ? y : high));
  }
}

export function partErrorsFromLinks(solution: Solution): void {
  const { roles } = solution.blueprint;
  const primary = roles.get("primary") as Role;
  const danger = roles.get("danger");
  for (const role of roles.values()) {
    // A kit's own name for errors is a role that takes the fill of `danger`.
    const isError = role !== primary && role.rampSource === danger?.rampSource;
    if (!isError && role.name !== "warning") continue;
    const token = role.tokens.get("text") as Token;
    const isNear = (): boolean =>
      deltaE(solution.lch(token), solution.lch(primary.tokens.get("text") as Token)) < LINK_GAP;
    if (isError && isNear()) moveApart(solution, role, primary, !!danger.given);
    if (!isNear()) continue;
    const setting = token.overridden ? token.path : `colors.${isError ? "danger" : role.name}`;
    solution.note(
      token.name,
      `${token.name} may be hard to tell from primary-text, a link. Change ${setting}.`,
    );
  }
}
