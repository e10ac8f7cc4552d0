// Keeps an error from looking like a link. It runs on a solved mode, so that nothing else moves for it.
import { clamp, hueGap } from "../color/math";
import { chromaAtTone, deltaE, paintWithin, toLab, toLch } from "../color/oklab";
import type { Rgb } from "../color/rgb";
import { luminance } from "../color/wcag";
import { quietRange } from "../solver/pairs";
import { revise } from "../solver/revise";
import type { Role, Solution, Token } from "../solver/types";
import { statusHues } from "./sources";
import { readable } from "./surfaces";

/** The ΔE that an error's text keeps from a link's. */
export const LINK_GAP = 4;

/** The little extra covers judges whose matrices have more digits. */
const NEEDED = LINK_GAP + 0.02;

/** The chroma below which text no longer reads as red. A pale one, on a dark page, may keep a share of its own. */
const leastChroma = (own: number): number => clamp(own * 0.72, 0.055, 0.075);

const tokenOf = (role: Role, name: string): Token => role.tokens.get(name) as Token;

/** Whether no setting but the role's own has a say in the token. */
const isGenerated = (token: Token): boolean => !token.path.startsWith("tokens.");

/** Moves the text in hue and then away from the page, as little as parts it from the link. Gives the hue it took. */
function moveText(solution: Solution, token: Token, link: Token, hues: number[]): number | undefined {
  // Further than five such strides in tone, a red is maroon or pink.
  const STRIDE = 0.012;
  const text = solution.lch(token);
  const other = solution.lch(link);
  const [low, high] = readable(solution, solution.settings.text);
  const chroma = chromaAtTone(text);
  let widest = deltaE(text, other);
  let taken: number | undefined;
  for (const hue of hues) {
    for (let step = 0; step <= 5 && widest < NEEDED; step++) {
      const tone = text.tone + step * (solution.isDark ? STRIDE : -STRIDE);
      const color = paintWithin(tone, chroma, hue, low, high);
      const lab = toLab(color);
      const gap = deltaE(lab, other);
      const isRed = lab.a ** 2 + lab.b ** 2 >= leastChroma(text.c) ** 2;
      if (gap > widest && isRed && revise(solution, token, color)) [widest, taken] = [gap, hue];
    }
  }
  return taken;
}

/** Turns a tint to a hue. It keeps its luminance, erring toward the page, so the text on it passes as before. */
function moveTint(solution: Solution, token: Token, rival: Token, hue: number): void {
  // A dark tint has room for more chroma, which parts it further than its hue alone can.
  const GAIN = 1.3;
  const tint = solution.lch(token);
  const other = solution.lch(rival);
  const y = luminance(tint.rgb);
  const [darkest, lightest] = quietRange(solution);
  const [low, high] = solution.isDark ? [darkest, y] : [y, lightest];
  const color: Rgb = paintWithin(
    tint.tone,
    chromaAtTone(tint) * (solution.isDark ? GAIN : 1),
    hue,
    low,
    high,
  );
  if (deltaE(toLch(color), other) > deltaE(tint, other)) revise(solution, token, color);
}

function noteIfNear(solution: Solution, role: Role, link: Token, what: string, setting: string): void {
  const token = tokenOf(role, "text");
  if (deltaE(solution.lch(token), solution.lch(link)) >= NEEDED) return;
  solution.note(
    token.name,
    `${token.name} is hard to tell from primary-text, so ${what} may look like a link. Give it an icon, or change ${isGenerated(token) ? `colors.${setting}` : token.path}.`,
  );
}

export function partErrorsFromLinks(solution: Solution): void {
  const { roles } = solution.blueprint;
  const [primary, danger, warning] = [
    roles.get("primary") as Role,
    roles.get("danger"),
    roles.get("warning"),
  ];
  const link = tokenOf(primary, "text");
  for (const role of roles.values()) {
    // A kit's own name for errors is a role that takes the fill of `danger`.
    if (!danger || role === primary || role.rampSource !== danger.rampSource) continue;
    const token = tokenOf(role, "text");
    const text = solution.lch(token);
    if (deltaE(text, solution.lch(link)) >= NEEDED) continue;
    if (isGenerated(token)) {
      const brand = solution.lch(link).h;
      // A color that the user gave keeps its hue. Else the end of the range that is further from the brand is first.
      const hues = danger.given
        ? [text.h]
        : statusHues(solution.settings, "danger")
            .slice(1)
            .sort((x, y) => Math.abs(hueGap(brand, y)) - Math.abs(hueGap(brand, x)));
      const hue = moveText(solution, token, link, hues);
      for (const name of hue === undefined || danger.given ? [] : ["soft", "soft-hover"]) {
        const tint = tokenOf(role, name);
        if (isGenerated(tint)) moveTint(solution, tint, tokenOf(primary, name), hue as number);
      }
    }
    noteIfNear(solution, role, link, "an error", "danger");
  }
  if (warning) noteIfNear(solution, warning, link, "a warning", "warning");
}
