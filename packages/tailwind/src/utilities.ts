import type { Node } from "@hueproof/core/emit";
import {
  LARGEST_X,
  LINEAR_DIRECTIONS,
  NOISE_CLASSES,
  noiseUtility,
  RADIAL_POSITIONS,
  type RadialPart,
  radialUtility,
  rememberGradient,
} from "@hueproof/core/emit";
import type { Output } from "@hueproof/core/theme";
import { type MatchOptions, type PluginApi, toObjects } from "./api";

type ReadBare = (bare: { value: string }) => string | undefined;

/** The numbers that `@utility` takes: a whole one, and one in steps of a quarter. */
const WHOLE = "(?:0|[1-9]\\d*)";
const PERCENTAGES = new RegExp(`^(?:(${WHOLE})-)?(${WHOLE}(?:\\.(?:25|5|75))?)$`);

/** Reads `<x>-<y>`, and for a scale one number that stands for both. */
const readPercentages =
  (part: RadialPart): ReadBare =>
  ({ value }) => {
    const [, x, y] = PERCENTAGES.exec(value) ?? [];
    const isServed = x ? Number(x) <= LARGEST_X[part] : y && part === "scale";
    return isServed ? `${x ?? y}% ${y}%` : undefined;
  };

/** Stands for any value that is not an arbitrary one. Only those are a fallback for the gradient's stops. */
const NAMED = "hueproof-named";

function rememberGradients({ addUtilities, matchUtilities }: PluginApi): void {
  const statics: [string, Node][] = [
    ["bg-radial", rememberGradient("radial")],
    ["bg-none", ["--hp-gradient", "initial"]],
    ...LINEAR_DIRECTIONS.map((side): [string, Node] => [`bg-gradient-${side}`, rememberGradient("linear")]),
  ];
  addUtilities(Object.fromEntries(statics.map(([name, node]) => [`.${name}`, toObjects([node])])));

  const remember = (
    kind: "linear" | "conic" | "radial",
    values: MatchOptions["values"],
    isAngle = false,
  ): void =>
    matchUtilities(
      {
        [`bg-${kind}`]: (value) =>
          toObjects([rememberGradient(kind, value.includes(NAMED) ? undefined : value)]),
      },
      { values, modifiers: "any", supportsNegativeValues: isAngle },
    );
  const angles = { __BARE_VALUE__: (({ value }) => (/^\d+$/.test(value) ? NAMED : undefined)) as ReadBare };
  remember("linear", Object.fromEntries(LINEAR_DIRECTIONS.map((side) => [side, NAMED])));
  remember("linear", angles, true);
  remember("conic", { ...angles, DEFAULT: NAMED }, true);
  remember("radial", {});
}

export function addEffectUtilities(api: PluginApi, output: Output): void {
  for (const part of ["position", "scale"] as const) {
    api.matchUtilities(
      { [`radial-${part}`]: (value) => toObjects(radialUtility(part, value)) },
      { values: { ...(part === "position" && RADIAL_POSITIONS), __BARE_VALUE__: readPercentages(part) } },
    );
  }
  for (const name of NOISE_CLASSES) api.addUtilities({ [`.${name}`]: toObjects(noiseUtility(output)) });
  rememberGradients(api);
}
