// The app's palettes and variables that are made of its brand, and how each comes to follow `color`.
import { alphaOf, type Rgb, readRgb, toHex, WHITE } from "@hueproof/core/color";
import { TAILWIND_PALETTES, tailwindSteps } from "@hueproof/core/config";
import { familyOf, isStatus } from "./brand";
import { fillsOf, followersIn } from "./fit";
import type { Look, Reading } from "./look";
import { distance, isShadeOf, Shades, STATUS } from "./shades";
import type { Variable } from "./sheets";
import { LITERAL, type Use } from "./uses";
import { colorIn, type Values } from "./values";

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
}

/** In ΔE, as the theme has it: a brand this near a step leaves its palette as it is. */
const SAME_BRAND = 1;

const isStep = (variable: string): boolean =>
  Number(variable.slice(familyOf(variable).length + 1) || 1) % 25 === 0;

/** The app's own ramp that has the brand among its steps, if all of it can move into the config. */
function ownRamp(brand: Rgb, variables: Variable[]): [name: string, declarations: Variable[]] | undefined {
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
    isStep(node.prop) &&
    alphaOf(colorIn(node.value) ?? -1) === 1;
  return own.length && own.every(canMove) ? [family.slice("--color-".length), own] : undefined;
}

/** The palette of Tailwind's that has the brand among its steps, if the app uses it as its brand. */
function stockPalette(brand: Rgb, values: Values, variables: Variable[], uses: Use[]): string | undefined {
  return Object.keys(TAILWIND_PALETTES).find((name) => {
    const isOf = (variable: string): boolean => familyOf(variable) === `--color-${name}`;
    const own = uses.filter(({ variable }) => values.chain(variable).some(isOf));
    return (
      own.length > 2 * own.filter(isStatus).length &&
      !variables.some(({ node }) => isOf(node.prop)) &&
      tailwindSteps(name).some((step) => distance(readRgb(step), brand) <= SAME_BRAND)
    );
  });
}

/** A name for the shades that none of the app's ramps has. */
const freeName = (variables: Variable[]): string =>
  ["brand", "shade", "brand-shade"].find(
    (name) => !variables.some(({ node }) => new RegExp(`^--(color-)?${name}-\\d`).test(node.prop)),
  ) ?? "hueproof";

const literalsIn = (value: string): string[] =>
  colorIn(value) === undefined ? (value.includes("url(") ? [] : (value.match(LITERAL) ?? [])) : [value];

export function findFollowers(
  look: Look,
  { values, variables, uses }: Reading,
  hasKit: boolean,
): Followers | undefined {
  const brand = look.colors.light.get("primary");
  if (brand === undefined) return undefined;
  const [name, listed = []] = ownRamp(brand & WHITE, variables) ?? [];
  const steps = listed.map(({ node }) => [
    node.prop.slice(`--color-${name}-`.length),
    /^#|^(ok)?l(ch|ab)\([^/]*$/.test(node.value) ? node.value : toHex(colorIn(node.value) as Rgb),
  ]);
  // A gray palette is all of an app's text and borders too.
  const stock = isShadeOf([brand], brand) && stockPalette(brand & WHITE, values, variables, uses);
  const palettes = {
    ...(stock && { [stock]: "primary" }),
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
  const taken = new Set([...listed, ...look.replaced].map(({ node }) => node));
  // A package's ramps and a kit's own variables are not the app's colors, unless the brand is one of them.
  const loose = variables.filter(
    (one) =>
      !taken.has(one.node) &&
      one.scope !== "other" &&
      !one.isShared &&
      (!one.sheet.isInstalled || (!hasKit && origins.includes(familyOf(one.node.prop)))) &&
      literalsIn(one.node.value).some((literal) => follows(one, literal)),
  );
  const colors = loose.flatMap((one) =>
    literalsIn(one.node.value).flatMap((literal) => (follows(one, literal) ? (colorIn(literal) as Rgb) : [])),
  );
  const shades = new Shades(freeName(variables), brand & WHITE, [...followersIn(look.colors), ...colors]);

  const rewrite = (one: Variable, read: (token: string) => string): string =>
    literalsIn(one.node.value).reduce((value, literal) => {
      const color = colorIn(literal) as Rgb;
      const token = follows(one, literal) && shades.tokenOf(color);
      const share = Math.round(alphaOf(color) * 100);
      return token
        ? value.replace(
            literal,
            share < 100 ? `color-mix(in srgb, ${read(token)} ${share}%, transparent)` : read(token),
          )
        : value;
    }, one.node.value);
  // An alias has one value, for every mode and scope.
  const isSingle = ({ node }: Variable): boolean =>
    variables.filter((other) => other.node.prop === node.prop).length === 1;
  return {
    palettes,
    listed,
    shades,
    rewritten: loose
      .filter(({ sheet }) => !sheet.isInstalled)
      .map((one) => [one, rewrite(one, (token) => `var(--color-${token})`)]),
    aliases: Object.fromEntries(
      loose
        .filter((one) => one.sheet.isInstalled && isSingle(one))
        .map((one) => [one.node.prop.slice(2), rewrite(one, (token) => `token(${token})`)]),
    ),
  };
}
