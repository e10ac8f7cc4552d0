// The config key `adaptFor`: moves the roles' fills apart for one kind of vision.
import { chromaAtTone, deltaE, type Lab, paint, toLab } from "../color/oklab";
import { type Rgb, toHex } from "../color/rgb";
import { type Matrix, seenAs, type Vision } from "../color/vision";
import { HueproofError } from "../error";
import { LazySolution } from "../solver/solution";
import type { Role, Solution, Wishes } from "../solver/types";
import { matrixFor, simulated } from "../toolkit/deficiency";
import { crowding, gapBetween, narrowest, type Option, spread } from "../toolkit/spread";
import { isStatus, statusHues } from "./sources";

/** A fill that a role could have. */
interface Fill extends Option {
  role: Role;
  normal: Lab;
  seen: Lab;
}

/** The tones that a fill may move to: beyond them it would lose its hue. */
const DARKEST = 0.24;
const LIGHTEST = 0.93;
const TONE_STEP = 0.023;

/** The ΔE by which a fill may move. A status color has less leeway, as a pink `danger` no longer means danger. */
const leewayOf = ({ name }: Role): number => (isStatus(name) ? 15 : 26);

/** How many times as reluctant to move a role is when the user chose its color. */
const RELUCTANCE = 3;

/** The cost of breaking a gap that the contract promises, which is more than any crowding. */
const FORBIDDEN = 1e7;

/** Below this ΔE two fills are still easy to mix up, which is worth a note. */
const CONFUSABLE = 5;

/** What `attempt` gives, unless it leads to a pair that cannot be kept. */
function unlessImpossible<T>(attempt: () => T): T | undefined {
  try {
    return attempt();
  } catch (error) {
    if (error instanceof HueproofError && error.code === "contrast") return undefined;
    throw error;
  }
}

/** The fills that the solver grants a role when it is asked for other tones, and for a status role other hues. */
function alternatives(solution: Solution, role: Role): Rgb[] {
  if (role.exact || role.name === "primary") return [];
  const { blueprint, settings, read } = solution;
  const now = solution.lch(role.fill);
  const source = solution.lch(role.source);
  const chroma = Math.max(chromaAtTone(now), chromaAtTone(source));
  const hues = isStatus(role.name) && !role.given ? statusHues(settings, role.name) : [source.h];
  const found: Rgb[] = [];
  for (let tone = DARKEST; tone < LIGHTEST + 0.001; tone += TONE_STEP) {
    if (100 * Math.abs(tone - now.tone) > leewayOf(role)) continue;
    for (const wish of [
      ...hues.map((hue) => paint(tone, chroma, hue)),
      paint(tone, chroma * 0.65, hues[0]),
    ]) {
      // A solution is lazy, so this solves the one fill and its rivals, and not the whole mode.
      const trial = new LazySolution(blueprint, settings, read, new Map([[role.name, wish]]));
      const fill = unlessImpossible(() => trial.get(role.fill));
      if (fill !== undefined && !trial.misses.length) found.push(fill);
    }
  }
  return found;
}

function optionsFor(solution: Solution, role: Role, matrix: Matrix): Fill[] {
  const now = solution.lch(role.fill);
  return [...new Set([now.rgb, ...alternatives(solution, role)])].flatMap((color) => {
    const normal = toLab(color);
    const move = deltaE(now, normal);
    const cost = move * (role.given ? RELUCTANCE : 1);
    return move > leewayOf(role) ? [] : { role, color, cost, normal, seen: seenAs(color, matrix) };
  });
}

/** Whether one fill comes nearer to another than the contract lets it, so that the solver would move it again. */
const intrudes = (x: Fill, y: Fill): boolean =>
  x.role.rivals.some(
    ([role, gap, everyVision]) =>
      role === y.role && (everyVision ? gapBetween(x, y) : deltaE(x.normal, y.normal)) < gap + 0.11,
  );

const seenGap = (x: Fill, y: Fill): number => deltaE(x.seen, y.seen);

const clash = (x: Fill, y: Fill): number =>
  crowding(seenGap(x, y)) + (intrudes(x, y) || intrudes(y, x) ? FORBIDDEN : 0);

/** The narrowest gap between a solution's fills: exactly, and between the 8-bit colors that `simulate` gives. */
function narrowestGaps(solution: Solution, matrix: Matrix): number[] {
  const fills = [...solution.blueprint.roles.values()].map(({ fill }) => solution.get(fill));
  return [(color: Rgb) => seenAs(color, matrix), (color: Rgb) => toLab(simulated(color, matrix))].map((see) =>
    narrowest(fills.map(see), deltaE),
  );
}

function addNotes(adapted: Solution, before: Solution, vision: Vision, matrix: Matrix): void {
  const roles = [...adapted.blueprint.roles.values()];
  for (const { name, fill, given } of roles) {
    const [from, to] = [before, adapted].map((solution) => toHex(solution.get(fill)));
    if (given && from !== to) {
      adapted.note(
        name,
        `${name} is ${to}, not ${from}, because of adaptFor. Set tokens.${name} to keep it.`,
      );
    }
  }
  const gapOf = (x: Role, y: Role): number =>
    deltaE(seenAs(adapted.get(x.fill), matrix), seenAs(adapted.get(y.fill), matrix));
  const gap = narrowest(roles, gapOf);
  if (gap >= CONFUSABLE) return;
  const [x, y] = roles.filter((role) => roles.some((other) => other !== role && gapOf(role, other) === gap));
  adapted.note(
    y.name,
    `${y.name} may still be hard to tell from ${x.name} with ${vision}. Fewer roles or a lower contrast.label would leave more room.`,
  );
}

/** Solves a mode, and with `adaptFor` solves it again with its fills moved. The second must be no worse. */
export function adapt(solve: (wishes?: Wishes) => Solution): Solution {
  const before = solve();
  const { adaptFor } = before.settings.config;
  if (!adaptFor) return before;
  const { type, severity = 1 } = typeof adaptFor === "string" ? { type: adaptFor } : adaptFor;
  if (!severity) return before;
  const matrix = matrixFor(type, severity);
  // The roles with the fewest options choose first, which shows the rest what room there is.
  const places = [...before.blueprint.roles.values()]
    .map((role) => optionsFor(before, role, matrix))
    .sort((x, y) => x.length - y.length);
  const fills = spread(places, clash, places.length > 16 ? 12 : 48);
  const wishes = new Map(
    fills.filter(({ role }) => role.name !== "primary").map(({ role, color }) => [role.name, color]),
  );
  const after = unlessImpossible(() => solve(wishes));
  const gaps = narrowestGaps(before, matrix);
  const isBetter =
    after &&
    after.misses.length <= before.misses.length &&
    narrowestGaps(after, matrix).every((gap, i) => gap >= gaps[i]);
  const result = isBetter ? after : before;
  addNotes(result, before, type, matrix);
  return result;
}
