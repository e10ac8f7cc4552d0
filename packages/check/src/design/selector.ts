// As much of a selector as the check needs: what it selects, and in which mode, theme and state.
import type { ModeName } from "@hueproof/core/config";
import { modeSelector } from "@hueproof/core/emit";
import type { Output } from "@hueproof/core/theme";

export interface Context {
  mode?: ModeName;
  theme?: string;
}

/** Splits at a character that is outside all brackets, and not escaped. */
export function splitAt(text: string, separator: RegExp): string[] {
  const parts: string[] = [];
  let depth = 0;
  let from = 0;
  for (let at = 0; at < text.length; at++) {
    const character = text[at];
    if (character === "\\") at++;
    else if (character === "(" || character === "[") depth++;
    else if (character === ")" || character === "]") depth--;
    else if (!depth && separator.test(character)) {
      parts.push(text.slice(from, at));
      from = at + 1;
    }
  }
  return [...parts, text.slice(from)].map((part) => part.trim()).filter(Boolean);
}

export const compoundsOf = (selector: string): string[] =>
  splitAt(selector.replace(/:(global|deep|slotted)\(([^()]*)\)/g, " $2"), /[\s>+~]/);

const withoutNegations = (selector: string): string =>
  selector.replace(/:(not|has)\((?:[^()]|\([^()]*\))*\)/g, "");

/** The mode or the theme that one class or attribute selector puts an element in. */
export function markerOf(simple: string, output: Output): Context | undefined {
  const written = simple.replace(/^\[data-theme=["']?([^"'\]]*)["']?\]$/, '[data-theme="$1"]');
  for (const mode of ["light", "dark"] as const) {
    if (modeSelector(mode, output).split(", ").includes(written)) return { mode };
  }
  const theme = /^\[data-theme="(.*)"\]$/.exec(written)?.[1];
  return theme === undefined ? undefined : { theme };
}

const ROOT = /^(html|body|:root|:host|#app|#root)$/;

const simplesOf = (compound: string): string[] =>
  compound.match(/\[[^\]]*\]|(?:::?|[.#])?(?:[\w-]|\\.)+|\*/g) ?? [];

/** The mode and theme of a compound that is nothing but the page's root and such markers. */
export function contextOf(compound: string, output: Output): Context | undefined {
  const [, alternatives] = /^:(?:where|is)\((.*)\)$/.exec(compound) ?? [];
  if (alternatives) return contextOf(splitAt(alternatives, /,/)[0] ?? "", output);
  const context: Context = {};
  for (const [, simple] of compound.matchAll(/:not\(([^()]*)\)/g)) {
    const excluded = markerOf(simple, output)?.mode;
    if (!excluded) return;
    context.mode = excluded === "dark" ? "light" : "dark";
  }
  for (const simple of simplesOf(withoutNegations(compound))) {
    const marker = ROOT.test(simple) ? {} : markerOf(simple, output);
    if (!marker) return;
    Object.assign(context, marker);
  }
  return context;
}

/** The mode that an at-rule asks for. */
export function modeOfAtRule(head: string): ModeName | undefined {
  if (head === "variant dark") return "dark";
  return /^media\s*(?:screen and )?\(\s*prefers-color-scheme:\s*(light|dark)\s*\)$/.exec(head)?.[1] as
    | ModeName
    | undefined;
}

/** Something that an element must have to match a compound: a class, an id, a tag or an attribute. Any one will do. */
export function keysOf(compound: string): string[] {
  const positive = withoutNegations(compound);
  const simples = simplesOf(positive.replace(/\(.*\)/, "")).map((simple) =>
    simple === ":root" ? "html" : simple.replace(/^(\[[\w-]+).*/, "$1]").replaceAll("\\", ""),
  );
  const key = [/^[.#]/, /^\[/, /^\w/].flatMap((kind) => simples.filter((simple) => kind.test(simple)))[0];
  if (key) return [key];
  const [, alternatives] = /:(?:where|is)\((.*)\)/.exec(positive) ?? [];
  if (alternatives)
    return splitAt(alternatives, /,/).flatMap((part) => keysOf(compoundsOf(part).at(-1) ?? ""));
  return simples.includes(":host") ? [] : ["*"];
}

export const isPseudoElement = (selector: string): boolean =>
  /::|:(before|after|first-l(etter|ine))\b/.test(selector);

export const isDisabled = (selector: string): boolean =>
  /disabled|\binert\b/i.test(withoutNegations(selector));

/** Specificity as one number. It is exact for what is compared here: one selector with and without a context. */
export function specificityOf(selector: string): number {
  const simples = simplesOf(selector.replace(/:where\((?:[^()]|\([^()]*\))*\)|:(not|is|has|global)\b/g, " "));
  const weigh = (simple: string): number => (simple[0] === "#" ? 100 : /^[.:[]/.test(simple) ? 1 : 0.01);
  return simples.reduce((sum, simple) => sum + (simple === "*" ? 0 : weigh(simple)), 0);
}
