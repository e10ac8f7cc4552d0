// The config key `palettes`: an app's Tailwind palettes and its own ramps, as tokens that follow a role.
import { spell } from "../color/format";
import { clamp } from "../color/math";
import { wrapRaw } from "../color/notation";
import { deltaE, type Lch, toLch } from "../color/oklab";
import { convert, readColor, readRgb } from "../color/parse";
import { BLACK, fromChannels, type Rgb, WHITE } from "../color/rgb";
import type { ColorInput } from "../color/types";
import { luminance } from "../color/wcag";
import { type Dialect, flatten, isDerived, type ValidConfig } from "../config/merge";
import { variableName } from "../config/names";
import type { PaletteConfig } from "../config/palette-types";
import type { Settings } from "../config/settings";
import { COLOR, choice, either, NAME, object, record, type Spec, STEPS } from "../config/spec";
import { fail, HueproofError, show } from "../error";
import { fitsFor, redraw } from "../recipes/palette";
import { recentRamp } from "../recipes/ramp";
import { base } from "../recipes/sources";
import { TAILWIND_GRAYS, TAILWIND_PALETTES, tailwindSteps } from "../recipes/tailwind-palettes";
import type { Blueprint, Recipe, Role, Solution } from "../solver/types";
import { suggest } from "../suggest";
import type { Theme } from "./types";

const MOST_PALETTES = 64;

export function palettesSpec(): Spec {
  const role = either(choice(false), NAME);
  const step: Spec = {
    type: "text",
    pattern: /^(0|25|50|75|1000|[1-9](00|25|50|75))$/,
    expected: "a step: 50, 100, 200, … 900, 950, or another multiple of 25 up to 1000",
  };
  return record(NAME, either(role, object({ role, steps: record(step, COLOR) })), MOST_PALETTES);
}

/** A step as the app has it today. */
interface Step {
  token: string;
  written: ColorInput;
  /** What an sRGB screen shows. Browsers clip each channel, and many of Tailwind's colors lie outside sRGB. */
  painted: Lch;
}

function stepOf(token: string, written: ColorInput, path: string): Step {
  const { space, coords, alpha } = readColor(written, path);
  if (alpha < 1) fail("invalid-color", path, `${show(written)} is translucent, and a step is opaque.`);
  const clipped = convert(coords, space, "srgb").map((value) => 255 * clamp(value || 0));
  return { token, written, painted: toLch(fromChannels(clipped)) };
}

const longForm = (palette: string | false | PaletteConfig): PaletteConfig =>
  typeof palette === "object" ? palette : { role: palette };

const stock = new Map<string, Step[]>();

function stepsOf(name: string, { steps }: PaletteConfig): Step[] {
  if (steps) return readSteps(name, steps);
  if (!stock.has(name)) stock.set(name, readSteps(name, {}));
  return stock.get(name) as Step[];
}

function readSteps(name: string, steps: PaletteConfig["steps"]): Step[] {
  const all = { ...Object.fromEntries(tailwindSteps(name).map((color, i) => [STEPS[i], color])), ...steps };
  if (!Object.keys(all).length) {
    fail(
      "invalid-value",
      `palettes.${name}`,
      `${show(name)} is not one of Tailwind's palettes, which are ${Object.keys(TAILWIND_PALETTES).join(", ")}. For a ramp of your own, write { role: "primary", steps: { 500: "#465fff", … } }.`,
    );
  }
  return Object.entries(all).map(([step, color]) =>
    stepOf(`${name}-${step}`, color, `palettes.${name}.steps.${step}`),
  );
}

/** The colors that any app may pair a step with. */
const commonPartners = (): Rgb[] => [
  WHITE,
  BLACK,
  ...TAILWIND_GRAYS.flatMap((name) => stepsOf(name, {})).map(({ painted }) => painted.rgb),
];

function roleOf({ roles }: Blueprint, name: string, { role }: PaletteConfig): Role | undefined {
  if (role === false) return undefined;
  const cause = role === undefined ? "it needs a role." : `${show(role)} is not a role.`;
  return (
    roles.get(role ?? "") ??
    fail("invalid-value", `palettes.${name}`, cause + suggest(role ?? "", [...roles.keys()]))
  );
}

/** In ΔE. A role this near a step has the color that the palette was made for. */
const SAME_BRAND = 1;

/** In ΔE. A button in step 600 that is further than this from the brand does not look like the brand. */
const OTHER_COLOR = 10;

/** The color whose hue a palette takes. A derived fill, such as a dark mode's, still stands for the brand. */
function sourceOf(solution: Solution, { name, rampSource, exact }: Role): Lch {
  const isDerivedBrand = name === "primary" && (exact || isDerived(solution.settings.own.colors?.primary));
  return isDerivedBrand ? base(solution) : solution.lch(rampSource);
}

function explain(
  { name, given }: Role,
  source: Lch,
  token: string,
  color: Rgb | undefined,
): string | undefined {
  if (color === undefined) return `${token} keeps its color: any other would break one of its pairs.`;
  if (!given || name === "neutral" || !token.endsWith("-600") || deltaE(toLch(color), source) <= OTHER_COLOR)
    return undefined;
  const shade = luminance(color) < luminance(source.rgb) ? "darker" : "lighter";
  return `${token} keeps its contrast, and so is much ${shade} than ${name}'s color. For that color itself, use bg-${name} with text-${name}-foreground.`;
}

function recipesFor(steps: Step[], role: Role | undefined, partners: Rgb[]): Recipe[] {
  if (!role)
    return steps.map(
      ({ painted }) =>
        () =>
          painted.rgb,
    );
  // A config's color that is outside sRGB is mapped into it, and not clipped.
  const own = steps.flatMap(({ painted, written }) => [painted, toLch(readRgb(written))]);
  const peak = Math.max(...steps.map(({ painted }) => painted.c));
  const fits = steps.map(({ painted }) => fitsFor(painted.rgb, partners));
  /** The last source, which the modes as a rule share, and its steps unless it leaves them as they are. */
  let drawn: [source: Rgb, colors?: (Rgb | undefined)[]] | undefined;

  function draw(source: Lch): (Rgb | undefined)[] | undefined {
    if (own.some((step) => deltaE(step, source) <= SAME_BRAND)) return undefined;
    const ramp = recentRamp(source).map(toLch);
    return steps.map(({ painted }, i) => redraw(painted, fits[i], source, ramp, peak));
  }

  return steps.map(({ token, painted }, i) => (solution) => {
    const source = sourceOf(solution, role);
    if (drawn?.[0] !== source.rgb) drawn = [source.rgb, draw(source)];
    const [, colors] = drawn;
    const note = colors && solution.settings.mode === "light" && explain(role, source, token, colors[i]);
    if (note) solution.note(token, note);
    return colors?.[i] ?? painted.rgb;
  });
}

const listed = ({ palettes = {} }: ValidConfig): [name: string, palette: PaletteConfig][] =>
  Object.entries(palettes).map(([name, palette]) => [name, longForm(palette)]);

export function addPalettes(blueprint: Blueprint, { config }: Settings): void {
  const palettes = listed(config).map(([name, palette]) => ({
    name,
    steps: stepsOf(name, palette),
    role: roleOf(blueprint, name, palette),
  }));
  if (!palettes.length) return;
  const own = palettes.flatMap(({ steps }) => steps.map(({ painted }) => painted.rgb));
  const partners = [...commonPartners(), ...own];
  for (const { name, steps, role } of palettes) {
    const path = `palettes.${name}`;
    const recipes = recipesFor(steps, role, partners);
    for (const [i, step] of steps.entries()) {
      // A palette with a role's name takes the place of that role's steps.
      const replaced = blueprint.roles.get(name)?.tokens.get(step.token.slice(name.length + 1));
      const token = Object.assign(replaced ?? blueprint.add(step.token, recipes[i], path), {
        make: recipes[i],
        path,
      });
      if (token.use === "hidden") blueprint.emitted.push(Object.assign(token, { use: "emitted" as const }));
    }
  }
}

/** Every theme of a stylesheet has each palette that one of them lists, in its own colors unless it lists it too. */
export function withAllPalettes(dialect: Dialect, config: ValidConfig): ValidConfig {
  const kept = Object.values(config.themes ?? {}).flatMap((named) => {
    try {
      return listed(flatten(dialect, named))
        .filter(([name, { steps }]) => steps || tailwindSteps(name).length)
        .map(([name, { steps }]) => [name, { role: false, steps }]);
    } catch (error) {
      // Solving stops at this theme, and reports its fault with the whole path.
      if (error instanceof HueproofError) return [];
      throw error;
    }
  });
  return kept.length ? { ...config, palettes: { ...Object.fromEntries(kept), ...config.palettes } } : config;
}

/** A color function that can reach beyond sRGB, with plain numbers in it. */
const WIDE_COLOR = /^((ok)?l(ab|ch)|color)\([\w .%+-]+\)$/;

/** Tells the emitters which tokens are palettes' steps, and gives each the variable that Tailwind's classes read. */
export function describePalettes({ output }: Theme, config: ValidConfig): void {
  if (!config.palettes) return;
  const { format } = output;
  if (config.palettes.neutral !== undefined) output.ownsNeutral = true;
  for (const { token, written, painted } of listed(config).flatMap(([name, palette]) =>
    stepsOf(name, palette),
  )) {
    const isExact = typeof written === "string" && WIDE_COLOR.test(written) && !format.endsWith("-raw");
    const spelled = spell(painted.rgb, format);
    output.palettes ??= {};
    output.palettes[token] = isExact ? { [spelled]: written } : {};
    const variable = variableName(token, output);
    if (variable === `--color-${token}`) continue;
    output.aliases ??= {};
    output.aliases[`color-${token}`] = wrapRaw(`var(${variable})`, format);
  }
}
