// The limit on a config as a whole. It is worked out from the settings, so that nothing is solved in vain.
import { type Dialect, flatten, inherit, type ValidConfig } from "../config/merge";
import { STEPS } from "../config/spec";
import { isSettings } from "../config/validate";
import { fail, HueproofError } from "../error";
import { PAGE_TOKENS, ROLE_TOKENS, ROLES } from "./contract";

/** So many tokens and their stylesheet fit in a heap of 512 MB. */
const MOST_IN_ALL = 750_000;

/** So many characters of `vars` and `rules` take the memory of one token. */
const CHARACTERS = 100;

/** `brand`, and the four gradient stops. */
const BRAND_TOKENS = 5;

/** The search for chart colors takes about this many times as long for each count as for six. Fewer are quick. */
const CHART_WORK: Record<number, number> = { 6: 1, 7: 1, 8: 1, 9: 2, 10: 3, 11: 5, 12: 6 };
const MOST_CHART_WORK = 2000;

const chartWorkOf = ({ charts, moreContrast }: ValidConfig): number =>
  (CHART_WORK[charts || 0] ?? 0) * (moreContrast ? 2 : 1);

const count = (group: object = {}): number => Object.keys(group).length;

/** A theme's tokens, once for each solution. Each background of a pair counts as one, and so does some CSS. */
function sizeOf(config: ValidConfig): number {
  const { ramps, variants, tokens, scales = {}, pairs = {}, charts, vars, rules } = config;
  const colors = { ...config.dark?.colors, ...config.light?.colors, ...config.colors };
  const roles = [...new Set([...ROLES, ...Object.keys(colors)])].filter((name) => colors[name] !== false);
  const { labels, tones } = typeof ramps === "object" ? ramps : {};
  const inRole = count(ROLE_TOKENS) + count(variants) + STEPS.length * (labels ? 2 : 1) + (tones ? 4 : 0);
  let size = count(PAGE_TOKENS) + BRAND_TOKENS + roles.length * inRole + count(tokens) + (charts || 0);
  for (const palette of Object.values(config.palettes ?? {}))
    size += STEPS.length + count(Object(palette).steps);
  for (const scale of Object.values(scales)) if (scale) size += count(scale.ratios ?? scale.tones);
  for (const pair of Object.values(pairs)) if (pair) size += [pair.background].flat().length;
  const solutions = (config.moreContrast ? 2 : 1) * (config.gamut === "p3" ? 2 : 1);
  return size * solutions + Math.floor(JSON.stringify([vars, rules]).length / CHARACTERS);
}

export function checkTotal(dialect: Dialect, input: unknown): void {
  // Named themes come from the config, or from a preset of the user's own.
  if (!isSettings(input) || !(input.themes || [input.presets].flat().some(isSettings))) return;
  const config = flatten(dialect, input);
  let total = sizeOf(config);
  let chartWork = 0;
  for (const [name, own] of Object.entries(config.themes ?? {})) {
    try {
      const whole = inherit(dialect, config, own);
      total += sizeOf(whole);
      chartWork += chartWorkOf(whole);
    } catch (error) {
      // Solving stops at this theme, and reports its fault with the whole path.
      if (error instanceof HueproofError) return;
      throw error;
    }
    if (chartWork > MOST_CHART_WORK) {
      fail(
        "limit",
        "themes",
        `finding chart colors for so many themes would take too long, and "${name}" goes past the limit. ` +
          "Lower charts, set it to false in the themes that draw none, or solve each theme on its own.",
      );
    }
    if (total > MOST_IN_ALL) {
      fail(
        "limit",
        "themes",
        `all themes together have at most ${MOST_IN_ALL.toLocaleString("en")} tokens, and "${name}" goes past that. ` +
          "Use fewer themes, roles or variants, or solve each theme on its own.",
      );
    }
  }
}
