// The keys through which a theme fits into a page beside a component kit or another app. `hueproof/lite` leaves them out.
import { wrapRaw } from "../color/notation";
import { readRgb } from "../color/parse";
import { channels } from "../color/rgb";
import type { ValidConfig } from "../config/merge";
import { variableName } from "../config/names";
import { CSS, choice, either, NAME, record, type Spec } from "../config/spec";
import { fail, show } from "../error";
import { suggest } from "../suggest";
import type { Theme } from "./types";

export const kitSpecs = (): Record<string, Spec> => ({
  selector: CSS,
  aliases: record(NAME, either(choice(false), CSS)),
  rgbTwins: record(NAME, either(choice(false), NAME)),
  modeAttribute: {
    type: "text",
    pattern: /^data-[a-z][a-z\d-]*$/,
    expected: 'an attribute, such as "data-mode"',
  },
});

const bare = (name: string): string => name.replace(/^--/, "");

function checkToken({ light }: Theme, token: string, path: string): void {
  if (Object.hasOwn(light, token)) return;
  fail("unknown-token", path, `${show(token)} is not a token.${suggest(token, Object.keys(light))}`);
}

/** Adds a config's `selector`, `aliases`, `rgbTwins` and `modeAttribute` to the output of its solved theme. */
export function addKit(theme: Theme, { aliases, rgbTwins, modeAttribute, selector }: ValidConfig): void {
  const { output } = theme;
  if (selector) output.selector = selector;
  if (modeAttribute) output.modeAttribute = modeAttribute;
  if (!aliases && !rgbTwins) return;
  output.aliases = {};
  for (const [name, value] of Object.entries(aliases ?? {})) {
    if (value === false) continue;
    output.aliases[bare(name)] = `${value}`.replace(/\btoken\(([\w-]+)\)/g, (_, token) => {
      checkToken(theme, token, `aliases.${name}`);
      return wrapRaw(`var(${variableName(token, output)})`, output.format);
    });
  }
  // CSS cannot take a color apart, so each theme stores both modes' channels, and the alias picks one as a token does.
  for (const [name, token] of Object.entries(rgbTwins ?? {})) {
    if (token === false) continue;
    checkToken(theme, token, `rgbTwins.${name}`);
    const halves = (["light", "dark"] as const).map((mode) => {
      const stored = `hp-${mode[0]}-${token}--rgb`;
      const color = wrapRaw(theme[output.darkMode ? mode : "light"][token], output.format);
      output.vars[stored] = channels(readRgb(color)).join(", ");
      return `var(--hp-${mode}, var(--${stored}))`;
    });
    output.aliases[bare(name)] = halves.join("");
  }
}
