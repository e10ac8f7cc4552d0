// The app's palettes and variables that are made of its brand, and how each comes to follow `color`.
import { basename } from "node:path";
import { alphaOf, hueGap, type Rgb, readRgb, toHex, toLch, WHITE } from "@hueproof/core/color";
import { STEPS, TAILWIND_GRAYS, TAILWIND_PALETTES, tailwindSteps } from "@hueproof/core/config";
import { familyOf, isSignal, isStatus } from "./brand";
import { LITERAL } from "./literals";
import type { Look, Reading } from "./look";
import { CompiledSheet } from "./plugins";
import { distance, fillsOf, followersIn, isGray, isShadeOf, Shades, STATUS } from "./shades";
import type { Variable } from "./sheets";
import { colorIn } from "./values";

export interface Followers {
  /** For the config's `palettes`, less the shades. */
  palettes: Record<string, unknown>;
  /** The declarations of the ramps among those. */
  listed: Variable[];
  shades: Shades;
  /** The app's own declarations that come to read a shade, each with its new value. */
  rewritten: [variable: Variable, value: string][];
  /** For the config's `aliases`: the same for a package's declarations, which cannot be edited. */
  aliases: Record<string, string>;
  /** The same for the colors of Tailwind's JavaScript config, which only the app's own `@theme` outranks. */
  redeclared: [variable: Variable, value: string][];
}

/** In ΔE, as the theme has it: a brand this near a step leaves its palette as it is. */
const SAME_BRAND = 1;

const isStep = (variable: string): boolean =>
  Number(variable.slice(familyOf(variable).length + 1) || 1) % 25 === 0;

/** The app's own ramp that has the brand among its steps, if all of it can move into the config. */
function ownRamp(
  brand: Rgb,
  { variables, shared }: Reading,
): [name: string, declarations: Variable[]] | undefined {
  const steps = variables.filter(
    ({ node }) =>
      node.prop.startsWith("--color-") && familyOf(node.prop) !== node.prop && !STATUS.test(node.prop),
  );
  const families = steps
    .filter(({ node }) => distance(colorIn(node.value) ?? ~brand & WHITE, brand) <= SAME_BRAND)
    .map(({ node }) => familyOf(node.prop));
  const family = families.find((name) => /brand|primary/.test(name)) ?? families[0];
  const own = steps.filter(({ node }) => familyOf(node.prop) === family);
  const canMove = ({ node, scope, sheet, isShared }: Variable): boolean =>
    scope === "light" &&
    !isShared &&
    !sheet.isInstalled &&
    !shared.includes(sheet) &&
    isStep(node.prop) &&
    alphaOf(colorIn(node.value) ?? -1) === 1;
  return own.length && own.every(canMove) ? [family.slice("--color-".length), own] : undefined;
}

/** In degrees. Tailwind's palettes lie about twice this far from each other. */
const OWN_HUE = 9;

/** The entry for the palette of Tailwind's that the app wears as its brand: the one that has it as a step, or has its hue. */
function stockPalette(brand: Rgb, { values, variables, uses }: Reading): Record<string, unknown> {
  const isWorn = (name: string): boolean => {
    const isOf = (variable: string): boolean => familyOf(variable) === `--color-${name}`;
    const own = uses.filter(({ variable }) => values.chain(variable).some(isOf));
    return own.length > 2 * own.filter(isStatus).length && !variables.some(({ node }) => isOf(node.prop));
  };
  const [{ name, step, color }] = Object.keys(TAILWIND_PALETTES)
    .filter((name) => !TAILWIND_GRAYS.includes(name))
    .flatMap((name) => tailwindSteps(name).map((text, i) => ({ name, step: STEPS[i], color: readRgb(text) })))
    .sort((a, b) => distance(a.color, brand) - distance(b.color, brand));
  if (!isWorn(name)) return {};
  if (distance(color, brand) <= SAME_BRAND) return { [name]: "primary" };
  // A green that is only like the brand may still mean a gain.
  if (isSignal(brand) || Math.abs(hueGap(toLch(color).h, toLch(brand).h)) > OWN_HUE) return {};
  // With the brand as one more step, the palette keeps its values until the brand changes.
  return { [name]: { role: "primary", steps: { [step + 25]: toHex(brand) } } };
}

/** Whether a variable is in a theme that is the app's only dark mode, though it goes by another name or has its own file. */
function isDarkMode({ node, sheet }: Variable, { variables, alternates }: Reading): boolean {
  const name = `${Object(node.parent).selector} ${alternates.includes(sheet) ? basename(sheet.file) : ""}`;
  return (
    /dark|night/i.test(name) && !variables.some(({ scope, sheet }) => scope === "dark" && !sheet.isInstalled)
  );
}

const isScripted = ({ sheet, level }: Variable): boolean => sheet instanceof CompiledSheet && !level;

/** A name for the shades that none of the app's ramps has. */
const freeName = (variables: Variable[]): string =>
  ["brand", "shade", "brand-shade"].find(
    (name) => !variables.some(({ node }) => new RegExp(`^--(color-)?${name}-\\d`).test(node.prop)),
  ) ?? "hueproof";

const literalsIn = (value: string): string[] =>
  colorIn(value) === undefined ? (value.includes("url(") ? [] : (value.match(LITERAL) ?? [])) : [value];

export function findFollowers(look: Look, reading: Reading, hasKit: boolean): Followers | undefined {
  const { values, variables, apart } = reading;
  const brand = look.colors.light.get("primary");
  if (brand === undefined) return undefined;
  const [name, listed = []] = ownRamp(brand & WHITE, reading) ?? [];
  const steps = listed.map(({ node }) => [
    node.prop.slice(`--color-${name}-`.length),
    /^#|^(ok)?l(ch|ab)\([^/]*$/.test(node.value) ? node.value : toHex(colorIn(node.value) as Rgb),
  ]);
  // A gray palette is all of an app's text and borders too.
  const stock = isGray(brand) ? {} : stockPalette(brand & WHITE, reading);
  const palettes = {
    ...stock,
    ...(name && { [name]: { role: "primary", steps: Object.fromEntries(steps) } }),
  };

  const origins = look.variable ? values.chain(look.variable).map(familyOf) : [];
  const fills = [
    ...fillsOf(look.colors),
    ...(look.variable ? [values.color(look.variable, "dark") ?? brand] : []),
  ];
  const follows = ({ node }: Variable, literal: string): boolean => {
    const color = colorIn(literal);
    if (color === undefined) return false;
    if (origins.includes(familyOf(node.prop))) return true;
    const isOtherRamp = familyOf(node.prop) !== node.prop && !/brand|primary/.test(node.prop);
    return (
      !isOtherRamp &&
      !STATUS.test(node.prop) &&
      !/gr[ae]y|neutral|slate/.test(node.prop) &&
      isShadeOf(fills, color)
    );
  };
  const taken = new Set(
    [...listed, ...look.replaced].filter(({ scope }) => scope !== "other").map(({ node }) => node),
  );
  // A package's ramps and a kit's own variables are not the app's colors, unless the brand is one of them.
  const loose = variables.filter(
    (one) =>
      !taken.has(one.node) &&
      (one.scope !== "other" || isDarkMode(one, reading)) &&
      !one.isShared &&
      (!one.sheet.isInstalled || isScripted(one) || (!hasKit && origins.includes(familyOf(one.node.prop)))) &&
      literalsIn(one.node.value).some((literal) => follows(one, literal)),
  );
  const colors = loose.flatMap((one) =>
    literalsIn(one.node.value).flatMap((literal) => (follows(one, literal) ? (colorIn(literal) as Rgb) : [])),
  );
  const shades = new Shades(freeName(variables), brand & WHITE, [...followersIn(look.colors), ...colors]);

  const rewrite = (one: Variable, read: (token: string, literal: string) => string): string =>
    literalsIn(one.node.value).reduce((value, literal) => {
      const color = colorIn(literal) as Rgb;
      const token = follows(one, literal) && shades.tokenOf(color);
      const share = Math.round(alphaOf(color) * 100);
      if (!token) return value;
      const step = read(token, share < 100 ? toHex(color & WHITE) : literal);
      return value.replace(
        literal,
        share < 100 ? `color-mix(in srgb, ${step} ${share}%, transparent)` : step,
      );
    }, one.node.value);
  // An alias has one value, for every mode and scope.
  const isSingle = ({ node }: Variable): boolean =>
    variables.filter((other) => other.node.prop === node.prop).length === 1;
  const asSteps = (one: Variable): [Variable, string] => [
    one,
    rewrite(
      one,
      (token, literal) => `var(--color-${token}${apart.includes(one.sheet) ? `, ${literal}` : ""})`,
    ),
  ];
  return {
    palettes,
    listed,
    shades,
    rewritten: loose.filter(({ sheet }) => !sheet.isInstalled).map(asSteps),
    redeclared: loose.filter(isScripted).map(asSteps),
    aliases: Object.fromEntries(
      loose
        .filter((one) => one.sheet.isInstalled && !isScripted(one) && isSingle(one))
        .map((one) => [one.node.prop.slice(2), rewrite(one, (token) => `token(${token})`)]),
    ),
  };
}
