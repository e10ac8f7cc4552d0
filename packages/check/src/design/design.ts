import type { Theme } from "@hueproof/core";
import type { ModeName } from "@hueproof/core/config";
import { plainVariables, tailwindNeutralStep, variableName } from "@hueproof/core/emit";
import { Place } from "./place";
import type { Sheet } from "./sheet";
import { describeStyles, type Styles } from "./styles";
import { lengthOf, type Tailwind } from "./tailwind";

/** A browser's font size, in pixels. */
const DEFAULT_SIZE = 16;

/** All that decides what a class or a value means: the theme, Tailwind, and the user's stylesheets. */
export class Design {
  /** The root of the page, in each theme and mode. */
  readonly pages: Place[];
  /** The size of `1rem`, if it is known. */
  readonly rem: number | undefined;
  private readonly tokens = new Map<string, Map<string, string>>();

  constructor(
    readonly theme: Theme,
    readonly tailwind: Tailwind,
    readonly styles: Styles[],
  ) {
    const modes: ModeName[] = theme.output.darkMode ? ["light", "dark"] : ["light"];
    this.pages = ["", ...Object.keys(theme.themes)].flatMap((name) =>
      modes.map((mode) => new Place(this, mode, name)),
    );
    const sizes = styles
      .flatMap(({ effects }) => effects.get("html") ?? [])
      .filter(({ property }) => property === "size");
    const size = sizes.every(({ value }) => value === sizes[0].value) ? sizes[0]?.value : undefined;
    this.rem = sizes.length ? lengthOf(size, DEFAULT_SIZE, DEFAULT_SIZE) : DEFAULT_SIZE;
  }

  /** The design as a file with stylesheets of its own sees it. */
  with(sheets: Sheet[]): Design {
    if (!sheets.length) return this;
    return new Design(this.theme, this.tailwind, [
      ...this.styles,
      describeStyles(sheets, this.tailwind, this.theme.output),
    ]);
  }

  /** The root of the page in a theme and a mode, if there is such a theme. */
  pageOf(theme: string, mode: ModeName): Place | undefined {
    return this.pages.find((page) => page.theme === theme && page.mode === mode);
  }

  /** The value that hueproof gives a variable. */
  tokenAt(variable: string, name: string, mode: ModeName): string | undefined {
    const key = `${mode} ${name}`;
    if (!this.tokens.has(key)) {
      const theme = name ? this.theme.themes[name] : this.theme;
      const { output } = theme;
      const values = new Map(plainVariables(output));
      for (const [token, value] of Object.entries(theme[mode])) {
        const emitted = variableName(token, output);
        const isTailwinds =
          this.tailwind.isUsed &&
          tailwindNeutralStep(token, this.theme.output) &&
          emitted.startsWith("--color-");
        if (!isTailwinds) values.set(emitted, value);
      }
      this.tokens.set(key, values);
    }
    return this.tokens.get(key)?.get(variable);
  }
}
