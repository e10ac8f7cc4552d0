// Design Tokens 2025.10: its format, color and resolver modules.
import { wrapRaw } from "../color/notation";
import { readColor, toRgb } from "../color/parse";
import { toHex, WHITE } from "../color/rgb";
import { fail } from "../error";
import type { Output, Theme } from "../theme/types";
import { describeTokens } from "./descriptions";
import { GENERATED, layOut, modesOf, themesOf } from "./listing";

export interface DtcgOptions {
  /** Groups tokens by role: `primary.$root` is the fill, beside `primary.hover`. Default: `false`. */
  nested?: boolean;
  /** Writes each color as a hex string, for tools that do not read the format's color objects. Default: `false`. */
  colorStrings?: boolean;
}

/** Which coordinate is a hue. The specification stops it short of 360, to which ours can round. */
const HUE_INDEX: Record<string, number> = { hsl: 0, lch: 2, oklch: 2 };

function colorValue(value: string, asString?: boolean): object | string {
  const color = readColor(value);
  if (asString) return toHex(toRgb(color));
  const { space, coords, alpha } = color;
  const components = coords.map((coord, i) =>
    Number((i === HUE_INDEX[space] ? coord % 360 : coord).toFixed(9)),
  );
  return {
    colorSpace: space === "p3" ? "display-p3" : space,
    components,
    ...(alpha < 1 && { alpha: Number(alpha.toFixed(3)) }),
    hex: toHex(toRgb(color) & WHITE),
  };
}

function tokenFile(
  values: Record<string, string>,
  output: Output,
  describe: (token: string) => string,
  { nested, colorStrings }: DtcgOptions,
): object {
  const colorToken = (token: string): object => ({
    $type: "color",
    $value: colorValue(wrapRaw(values[token], output.format), colorStrings),
    $description: describe(token),
  });
  const tokens = layOut(Object.keys(values), output, colorToken, nested ? "$root" : undefined);
  return { $description: GENERATED, ...(output.prefix ? { [output.prefix]: tokens } : tokens) };
}

/** The theme as Design Tokens 2025.10, by file name: a file for each mode of each theme, and a resolver. */
export function toDtcg(theme: Theme, options: DtcgOptions = {}): Record<string, object> {
  const files: Record<string, object> = {};
  const contexts: Record<string, object[]> = {};
  const names = new Map<string, string>();
  for (const [name, named] of themesOf(theme)) {
    const twin = names.get(name.toLowerCase());
    if (twin) {
      fail(
        "invalid-name",
        `themes.${name}`,
        `"${twin}" and "${name}" would share their files on macOS and Windows. Rename one.`,
      );
    }
    names.set(name.toLowerCase(), name);
    const describe = describeTokens(named);
    for (const mode of modesOf(named)) {
      const context = name ? `${name}-${mode}` : mode;
      files[`${context}.tokens.json`] = tokenFile(
        named[mode],
        named.output,
        (token) => describe(token, mode),
        options,
      );
      contexts[context] = [{ $ref: `./${context}.tokens.json` }];
    }
  }
  // A modifier must offer a choice, so a lone mode is a plain set.
  const [kind, definition] =
    Object.keys(contexts).length > 1
      ? ["modifiers", { contexts, default: "light" }]
      : ["sets", { sources: contexts.light }];
  files["hueproof.resolver.json"] = {
    description: GENERATED,
    version: "2025.10",
    [kind]: { theme: definition },
    resolutionOrder: [{ $ref: `#/${kind}/theme` }],
  };
  return files;
}
