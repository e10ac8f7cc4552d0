// A place in the page, as far as variables go: its mode and theme, and what is declared around it.
import type { ModeName } from "@hueproof/core/config";
import { requireLazily } from "@hueproof/project";
import type { Node } from "postcss-value-parser";
import type { Design } from "./design";
import type { Context } from "./selector";
import type { Definition } from "./styles";

/** Variables can refer to each other in a circle. */
const DEEPEST = 32;

/** A value that doubles at each of many variables is not a color. */
const LONGEST = 2000;

export class Place {
  private readonly values = new Map<string, string | undefined>();

  constructor(
    private readonly design: Design,
    readonly mode: ModeName,
    /** A named theme, or `""` for the main one. */
    readonly theme: string,
    readonly parent?: Place,
    /** The mode and theme that this very element sets. */
    private readonly marker: Context = {},
    private readonly locals: Map<string, string | undefined> = new Map(),
  ) {}

  /** The place inside an element that sets a mode, a theme or variables. */
  inside(marker: Context, locals: Map<string, string | undefined>): Place {
    return new Place(this.design, marker.mode ?? this.mode, marker.theme ?? this.theme, this, marker, locals);
  }

  /** The modes around this place, outermost first, with no two alike in a row. */
  get modes(): ModeName[] {
    const outer = this.parent?.modes ?? [];
    return outer.at(-1) === this.mode ? outer : [...outer, this.mode];
  }

  /** A value with its variables and `light-dark()` filled in, or nothing if one of them is not known. */
  resolve(value: string | undefined, depth = 0): string | undefined {
    if (value === undefined || !/(var|theme|light-dark)\(/i.test(value)) return value;
    if (!this.values.has(value))
      this.values.set(value, depth > DEEPEST ? undefined : this.substitute(value, depth));
    return this.values.get(value);
  }

  private substitute(value: string, depth: number): string | undefined {
    const [, lone] = /^var\((--[\w-]+)\)$/.exec(value) ?? [];
    if (lone) return this.variable(lone, depth + 1);
    const parser: typeof import("postcss-value-parser") = requireLazily("postcss-value-parser");
    let isKnown = true;
    const fill = (node: Node): string | undefined => {
      if (node.type !== "function" || !/^(var|(--)?theme|light-dark)$/i.test(node.value)) return;
      const comma = node.nodes.findIndex(({ type, value: text }) => type === "div" && text === ",");
      const side = this.mode === "dark" ? node.nodes.slice(comma + 1) : node.nodes.slice(0, comma);
      // A fallback is not taken: the variable may be set where the check does not look.
      const filled = /^l/i.test(node.value)
        ? this.resolve(parser.stringify(side), depth + 1)
        : this.variable(parser.stringify(node.nodes.slice(0, comma < 0 ? undefined : comma)), depth + 1);
      isKnown &&= filled !== undefined;
      return filled ?? "";
    };
    const text = parser.stringify(parser(value).nodes, fill);
    return isKnown && text.length < LONGEST ? text : undefined;
  }

  private matches(definition: Definition): boolean {
    const { mode = this.mode, theme = this.theme } = definition;
    if (mode !== this.mode || theme !== this.theme) return false;
    const isMarked =
      (definition.mode && this.marker.mode) || (definition.theme && this.marker.theme !== undefined);
    return !this.parent || (definition.isScope && !!isMarked);
  }

  private variable(name: string, depth: number): string | undefined {
    if (this.locals.has(name)) return this.resolve(this.locals.get(name), depth);
    const { tailwind, styles } = this.design;
    const definitions = styles.flatMap((source) => source.definitions.get(name) ?? []);
    const own = definitions.filter((definition) => this.matches(definition));
    if (own.length) return this.resolve(winnerOf(own), depth);

    const token = this.design.tokenAt(name, this.theme, this.mode);
    const isOverridden = tailwind.overrides.has(name);
    if (!this.parent)
      return this.resolve(
        isOverridden ? tailwind.variables.get(name) : (token ?? tailwind.variables.get(name)),
        depth,
      );
    if (token === undefined || (!this.marker.mode && this.marker.theme === undefined))
      return this.parent.variable(name, depth);
    // A scope declares some of the tokens again, and so undoes some of the user's overrides.
    return isOverridden || definitions.length ? undefined : this.resolve(token, depth);
  }
}

function winnerOf(definitions: Definition[]): string | undefined {
  if (definitions.some(({ value }) => value === undefined)) return;
  const strength = ({ isLayered, mode, theme }: Definition): number =>
    (isLayered ? 0 : 4) + (mode ? 1 : 0) + (theme ? 1 : 0);
  const strongest = Math.max(...definitions.map(strength));
  const rivals = definitions.filter((definition) => strength(definition) === strongest);
  const { sheet, value } = rivals[rivals.length - 1];
  // The order of two stylesheets is not known.
  return rivals.every((rival) => rival.sheet === sheet || rival.value === value) ? value : undefined;
}
