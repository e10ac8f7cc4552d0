// Which of an app's colors is its brand: the one that its name says, or else the one that its buttons and links wear.
import { type Rgb, toLch, WHITE } from "@hueproof/core/color";
import { isGray, STATUS } from "./shades";
import type { Use } from "./uses";
import type { Values } from "./values";

/** The names that a brand goes by, the surest first. */
const NAMES = [
  ...["primary", "brand"].flatMap((name) => [`--color-${name}`, `--${name}`, `--${name}-color`]),
  ...["brand-primary", "primary-500", "brand-500", "primary-600", "brand-600"].flatMap((name) => [
    `--color-${name}`,
    `--${name}`,
  ]),
];

/** Below this chroma a color is one of an app's grays, such as Tailwind's slate. */
const DULL = 0.05;

/** How many times the weight of the next color the brand must have. With less, which is the brand is a guess. */
const LEAD = 1.5;

/** The ramp that a variable is a step of, or else the variable. */
export const familyOf = (variable: string): string => variable.replace(/-\d{2,4}$/, "");

export const isColorful = (color: Rgb): boolean => toLch(color & WHITE).c > DULL;

/** Red, orange, yellow and green, which mean something in most apps. */
export const isSignal = (color: Rgb): boolean => toLch(color & WHITE).h > 5 && toLch(color & WHITE).h < 170;

const MEANING = /error|danger|delet|remov|destruct|invalid|fail|success|warn|alert|required|status/i;

/** Whether a color is used for what it means, as red is for an error. */
export const isStatus = ({ variable, color, context }: Use): boolean =>
  STATUS.test(variable) || (isSignal(color) && MEANING.test(context));

const isAction = ({ isFill, isState, context }: Use): boolean =>
  isFill && !isState && /<(button|a|link)\b|\bbtn\b|\bbutton\b|hover:|text-white/i.test(context);

const weightOf = (use: Use): number => (isAction(use) ? 4 : use.isState ? 2 : 1);

/** The keys, each with the sum of its uses' weights, the heaviest first. */
function ranked(uses: Use[], keyOf: (use: Use) => string): [key: string, weight: number][] {
  const weights = new Map<string, number>();
  for (const use of uses) weights.set(keyOf(use), (weights.get(keyOf(use)) ?? 0) + weightOf(use));
  return [...weights].sort((a, b) => b[1] - a[1]);
}

export interface Finding {
  /** The variable that holds the brand, if one plainly does. */
  origin?: string;
  /** Otherwise, the variables that might. */
  rivals: string[];
}

/** The variable whose name says that it is the brand. */
export function namedBrand(values: Values, uses: Use[]): string | undefined {
  const usesOf = (name: string): Use[] =>
    uses.filter(({ variable }) => values.chain(variable).includes(name));
  const colorOf = (name: string): Rgb => values.color(name, "light") as Rgb;
  const [first, ...rest] = NAMES.filter((name) => {
    if (values.color(name, "light") === undefined) return false;
    // In some apps `primary` is the gray of the main text.
    return !isGray(colorOf(name)) || !usesOf(name).length || usesOf(name).some(({ isFill }) => isFill);
  });
  if (!first || !isGray(colorOf(first))) return first;
  // Others have black buttons, and wear the color that they call the brand elsewhere.
  const ofBrand = uses.filter(({ variable, color }) => /brand/.test(variable) && isColorful(color));
  const isWorn = ofBrand.length > 0 && 2 * ofBrand.length >= usesOf(first).length;
  return (isWorn && rest.find((name) => /brand/.test(name) && isColorful(colorOf(name)))) || first;
}

export function findBrand(values: Values, uses: Use[]): Finding {
  const named = namedBrand(values, uses);
  if (named) return { origin: named, rivals: [] };

  const rootOf = ({ variable }: Use): string => values.chain(variable).at(-1) as string;
  const meant = uses.filter(
    (use) => !isStatus(use) && !values.chain(use.variable).some((name) => STATUS.test(name)),
  );
  const families = ranked(meant, (use) => familyOf(rootOf(use))).flatMap(([family, weight]) => {
    const own = meant.filter((use) => familyOf(rootOf(use)) === family && isColorful(use.color));
    const actions = own.filter(isAction);
    if (!own.length || (!actions.length && isSignal(own[0].color))) return [];
    const [[origin]] = ranked(actions.length ? actions : own, rootOf);
    return [{ origin, weight }];
  });
  const [first, second] = families;
  if (first && first.weight >= LEAD * (second?.weight ?? 0)) return { origin: first.origin, rivals: [] };
  return { rivals: families.slice(0, 3).map(({ origin }) => origin) };
}
