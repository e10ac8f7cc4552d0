// What an app's variables come to on the page, in each mode.
import { HueproofError } from "@hueproof/core";
import { type Rgb, readRgb } from "@hueproof/core/color";
import type { ModeName } from "@hueproof/core/config";
import { inScheme, substitute } from "@hueproof/project";
import type { Variable } from "./sheets";

/** No theme's variables refer to each other more deeply, but for a cycle. */
const DEEPEST = 12;

export function colorIn(value: string | undefined): Rgb | undefined {
  // In a config, bare digits are hex. In CSS they are a number.
  if (value === undefined || !/^[#a-z]/i.test(value)) return undefined;
  try {
    return readRgb(value);
  } catch (error) {
    if (error instanceof HueproofError) return undefined;
    throw error;
  }
}

export class Values {
  private readonly declared = { light: new Map<string, string>(), dark: new Map<string, string>() };

  private readonly colors = {
    light: new Map<string, Rgb | undefined>(),
    dark: new Map<string, Rgb | undefined>(),
  };

  /** `variables` are in the order of their source. */
  constructor(variables: Variable[]) {
    const rank = ({ level, scope }: Variable): number => level * 2 + (scope === "dark" ? 1 : 0);
    for (const { node, scope } of variables.toSorted((a, b) => rank(a) - rank(b))) {
      if (scope === "other") continue;
      this.declared.dark.set(node.prop, node.value);
      if (scope === "light") this.declared.light.set(node.prop, node.value);
    }
  }

  has(name: string): boolean {
    return this.declared.light.has(name);
  }

  /** A variable, the one that it only stands for, and so on to the one that has the value. */
  chain(name: string): string[] {
    const names = new Set([name]);
    for (const one of names) {
      const [, next] = /^(?:\w+\()?var\((--[\w-]+)\)\)?$/.exec(this.declared.light.get(one) ?? "") ?? [];
      if (next) names.add(next);
    }
    return [...names];
  }

  /** A value with its variables filled in, or none if one of them has no value. */
  resolve(value: string, mode: ModeName, depth = 0): string | undefined {
    if (depth >= DEEPEST) return undefined;
    const filled = substitute(inScheme(value, mode === "dark"), (name) => {
      const declared = this.declared[mode].get(name);
      return (declared === undefined ? declared : this.resolve(declared, mode, depth + 1)) ?? null;
    });
    return filled?.replace(/\/\*.*?\*\//gs, "").trim();
  }

  text(name: string, mode: ModeName = "light"): string | undefined {
    return this.resolve(`var(${name})`, mode);
  }

  /** The function that a variable needs around it to be a color, as in `hsl(var(--primary))`. */
  wrapperOf(name: string): string | undefined {
    const value = this.text(name) ?? "";
    if (!/^([\d.]+\S*|none)[\s,]+[\d.]+\S*[\s,]+([\d.]|none)/.test(value)) return undefined;
    const uses = [...this.declared.light.values()].find((one) => one.includes(`(var(${name})`));
    const [, wrapper] = /^(hsl|rgb|oklch|oklab|lab|lch)a?\(/.exec(uses ?? "") ?? [];
    return wrapper ?? (/%.*%/.test(value) ? "hsl" : /^(0?\.\d+|[\d.]+%)/.test(value) ? "oklch" : "rgb");
  }

  color(name: string, mode: ModeName): Rgb | undefined {
    const known = this.colors[mode];
    if (!known.has(name)) {
      const [value, wrapper] = [this.text(name, mode), this.wrapperOf(name)];
      known.set(name, colorIn(value) ?? (wrapper ? colorIn(`${wrapper}(${value})`) : undefined));
    }
    return known.get(name);
  }
}
