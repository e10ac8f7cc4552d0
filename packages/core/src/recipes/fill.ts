// Chooses each role's fill: its source color where a label can pass on it, and else the nearest that works.
import { depth } from "../color/hue";
import { clamp, lerp } from "../color/math";
import { chromaAtTone, deltaE, fromLch, type Lch, paint, toLab, toLch, within } from "../color/oklab";
import { BLACK, type Rgb, toHex, WHITE } from "../color/rgb";
import { DICHROMACIES, seenAs } from "../color/vision";
import { darkerLuminance, lighterLuminance, luminance, ratioOf, showRatio } from "../color/wcag";
import { allows, nearest } from "../solver/pairs";
import { EDGE_RATIO } from "../solver/promises";
import type { Role, Side, Solution } from "../solver/types";
import { isStatus, statusHues } from "./sources";
import { deepen, goesDeep, isNatural, takesWhite } from "./white-label";

interface Choice {
  color: Rgb;
  side: Side;
}

/** The labels that a role may take, the preferred one first. */
function sidesOf(solution: Solution, role: Role): Side[] {
  const { label: ratio } = solution.settings;
  const { fixed } = role.label;
  const [light, dark] = [fixed ?? WHITE, fixed ?? BLACK];
  const sides = [
    { isLight: true, label: light, low: 0, high: darkerLuminance(luminance(light), ratio) },
    { isLight: false, label: dark, low: lighterLuminance(luminance(dark), ratio), high: 1 },
  ];
  return preference(solution, role) === "dark" ? sides.reverse() : sides;
}

function preference({ settings }: Solution, role: Role): string | undefined {
  const { label } = settings.own;
  return label !== "auto" && label !== "natural" && role.followsLabel ? label : undefined;
}

export const suits = ({ low, high }: Side, color: Rgb | undefined): boolean =>
  color === undefined || (luminance(color) >= low && luminance(color) <= high);

/** The fill nearest to `wanted` that keeps the contract under one label, if there is one. */
function settleUnder(solution: Solution, role: Role, wanted: Lch, side: Side): Rgb | undefined {
  const { fill, label } = role;
  if (side.low > side.high || !role.states.every(({ fixed }) => suits(side, fixed))) return undefined;
  let { low } = side;
  if (solution.settings.mode === "dark") {
    // No fill can stand out below a dark surface, so the search can start above it.
    const surface = luminance(solution.get(solution.surface));
    if (darkerLuminance(surface, EDGE_RATIO) < 0) low = Math.max(low, lighterLuminance(surface, EDGE_RATIO));
    if (low > side.high) return undefined;
  }
  const color = within(wanted, low, side.high);
  if (!fill.pairs.length) return color;

  const accepts = (candidate: Rgb): boolean => suits(side, candidate) && allows(solution, fill, candidate);
  solution.values[label.index] = side.label;
  const settled = accepts(color) ? color : fill.fixed === undefined ? nearest(color, accepts) : undefined;
  solution.values[label.index] = undefined;
  return settled;
}

function settle(solution: Solution, role: Role, wanted: Lch): Choice {
  // A move of less than this ΔE washes nothing out, so it is taken at face value.
  const SLIGHT = 2.95;
  // The same for a gray, which looks disabled under a black label.
  const GRAY_BIAS = 1.4;
  // How many times as far a red, violet or blue will go to get deeper rather than paler.
  const DEPTH_BIAS = 2.8;
  const sides = sidesOf(solution, role);
  const isBound = preference(solution, role) || takesWhite(solution, wanted);
  // Most colors pass as they are under the label that suits them, so that one is tried first.
  if (!isBound && !suits(sides[0], wanted.rgb) && suits(sides[1], wanted.rgb)) sides.reverse();
  let best: Choice | undefined;
  let least = Infinity;
  for (const side of sides) {
    const color = settleUnder(solution, role, wanted, side);
    if (color === undefined) continue;
    if (color === wanted.rgb || isBound) return { color, side };
    let cost = deltaE(wanted, toLab(color));
    if (!side.isLight && cost > SLIGHT && solution.settings.mode === "light") {
      cost *= lerp(GRAY_BIAS, lerp(1, DEPTH_BIAS, depth(wanted.h)), clamp(wanted.c / 0.1));
    }
    if (cost < least) [best, least] = [{ color, side }, cost];
  }
  // With no choice at all, the check of the pairs that follows reports why.
  return best ?? { color: wanted.rgb, side: sides.find((side) => suits(side, wanted.rgb)) ?? sides[0] };
}

/** A source as it should look on a dark page: a near-black turns near-white, and a deep color brightens. */
function forDarkPage(solution: Solution, source: Lch): Rgb {
  // A fill that must be lifted for dark mode goes this far in tone, which leaves its label room for a tint.
  const LIFTED_TONE = 0.7;
  const { l, c, h, tone } = source;
  if (tone >= 0.5) return source.rgb;
  const grayness = clamp((0.062 - c) / 0.02) * clamp((0.3 - c / (l + 0.05)) / 0.1);
  if (grayness > 0.5) return paint(0.97 - tone * 0.3, Math.min(c, 0.025), h);
  const chroma = Math.max(c, Math.min((c / l) * 0.55, 0.15));
  const needsDarkLabel = darkerLuminance(1, solution.settings.label) < 0.125;
  return paint(needsDarkLabel ? LIFTED_TONE : 0.5, chroma, h);
}

const showsOnPage = (solution: Solution, { rgb }: Lch): boolean =>
  luminance(rgb) >= lighterLuminance(luminance(solution.get(solution.surface)), EDGE_RATIO);

/** The color at which a fill aims, before the contract has its say. */
function aim(solution: Solution, role: Role): Lch {
  const { own, maxChroma } = solution.settings;
  const wish = solution.wishes?.get(role.name);
  let color = solution.lch(role.source);
  if (role.exact) return color;
  if (wish !== undefined) color = toLch(wish);
  else if (own.fillLightness !== undefined) color = toLch(fromLch(own.fillLightness, color.c, color.h));
  else {
    const deep = goesDeep(solution, role) ? deepen(solution, color) : color;
    if (!solution.isDark || (isNatural(solution) && showsOnPage(solution, deep))) color = deep;
    else if (color.tone < 0.5) color = toLch(forDarkPage(solution, color));
  }
  return color.c > maxChroma ? toLch(fromLch(color.l, maxChroma, color.h)) : color;
}

/** The narrowest gap to a rival, as a share of the gap that is promised. */
function clearance(solution: Solution, role: Role, color: Rgb): number {
  const lab = toLab(color);
  let least = Infinity;
  for (const [rival, gap, everyVision] of role.rivals) {
    const other = solution.lch(rival.fill);
    let distance = deltaE(lab, other);
    if (everyVision) {
      for (const matrix of DICHROMACIES)
        distance = Math.min(distance, deltaE(seenAs(color, matrix), seenAs(other.rgb, matrix)));
    }
    // The little extra covers judges whose matrices have more digits.
    least = Math.min(least, distance / (gap + 0.1));
  }
  return least;
}

/** Moves a generated fill, in tone and for a status role in hue, until it can be told from its rivals. */
function makeRoom(solution: Solution, role: Role, wanted: Lch, first: Choice): Choice {
  // The stride in tone, and the most strides, by which a fill looks for room among its rivals.
  const ELBOW = 0.03;
  const MOST_ELBOWS = 16;
  let best = first;
  let widest = clearance(solution, role, first.color);
  if (widest < 1 && !role.given) {
    const hues = isStatus(role.name) ? statusHues(solution.settings, role.name) : [wanted.h];
    const start = Math.cbrt(luminance(first.color));
    // A deep fill gives up its white label only if there is no room under one.
    for (const staysDeep of first.side.isLight && goesDeep(solution, role) ? [true, false] : [false]) {
      for (let step = 0; step <= 2 * MOST_ELBOWS && widest < 1; step++) {
        const tone = start + ELBOW * Math.ceil(step / 2) * (step % 2 ? 1 : -1);
        if (tone < 0.22 || tone > 0.95) continue;
        for (const hue of hues) {
          const color = toLch(paint(tone, chromaAtTone(wanted), hue));
          const choice = settle(solution, role, staysDeep ? deepen(solution, color) : color);
          const room = clearance(solution, role, choice.color);
          if (room > widest) [best, widest] = [choice, room];
          if (widest >= 1) break;
        }
      }
    }
  }
  if (widest < 1) {
    const rivals = role.rivals.map(([rival]) => rival.name).join(" or ");
    solution.note(
      role.name,
      `${role.name} may be hard to tell from ${rivals}. Set colors.${role.name} further from them.`,
    );
  }
  return best;
}

function explainMove(solution: Solution, role: Role, from: Rgb, { color: to, side }: Choice): void {
  const { label, mode } = solution.settings;
  const y = luminance(from);
  const best = Math.max(ratioOf(y, 0), ratioOf(y, 1));
  const asked = preference(solution, role) ?? (takesWhite(solution, toLch(from)) && "white");
  const reason =
    best < label * 1.001
      ? `no label reaches ${showRatio(label)} on it; the best is ${showRatio(best)}. contrast: { label: "AA" } would keep it.`
      : asked && !suits(side, from)
        ? `a ${asked} label does not reach ${showRatio(label)} on it. label: "auto" would keep it.`
        : `a pair in ${mode} mode would fail. Set tokens.${role.name} with strict: false to keep it.`;
  solution.note(role.name, `${role.name} is ${toHex(to)}, not ${toHex(from)}, because ${reason}`);
}

export function makeFill(solution: Solution, role: Role): Rgb {
  const wanted = aim(solution, role);
  let choice = settle(solution, role, wanted);
  if (role.rivals.length) choice = makeRoom(solution, role, wanted, choice);
  solution.sides[role.index] = choice.side;
  if (role.fill.fixed !== undefined) return role.fill.fixed;
  if (role.given === "literal" && choice.color !== wanted.rgb && !solution.isDark) {
    explainMove(solution, role, wanted.rgb, choice);
  }
  return choice.color;
}
