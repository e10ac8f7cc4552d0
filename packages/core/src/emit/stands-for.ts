// Which standard token each of a config's own is like, so that a section on a fill can replace it too.
import { flatten, isBetween, isDerived, type ValidConfig } from "../config/merge";
import { settingsFor } from "../config/settings";
import { HueproofError } from "../error";
import { EDGE_RATIO } from "../solver/promises";
import type { Blueprint, Token } from "../solver/types";
import { fullEngine } from "../theme/full";
import { plan } from "../theme/reuse";
import type { Theme } from "../theme/types";

function likenesses(
  blueprint: Blueprint,
  { tokens = {}, variants = {} }: ValidConfig,
): Record<string, string> {
  const { byName, emitted, layers, pairs } = blueprint;
  const likeness = new Map<Token, string>();
  const grounds = new Set([...blueprint.quiet, ...layers]);
  const own: Token[] = [];
  const isOwn = ({ name, role, kind }: Token): boolean =>
    role
      ? name.slice(role.name.length + 1) in variants
      : kind === "free" && name in tokens && name !== "border";
  for (const token of emitted) {
    const isText = /^(text|subtle|edge)$/.test(token.kind);
    if (isOwn(token)) own.push(token);
    if (!(isText || grounds.has(token) || token.name === "border")) continue;
    likeness.set(token, !isOwn(token) ? token.name : isText ? "foreground" : "primary-soft");
  }
  const open = new Set(own.filter((token) => token.kind === "free"));
  const liken = (token: Token, name: string, isGround: boolean): void => {
    if (!open.delete(token)) return;
    likeness.set(token, name);
    if (isGround) grounds.add(token);
  };
  // An opaque token that is made from one kind is of that kind. A map's loop also visits what is added to it.
  const passOn = (): void => {
    for (const [token, name] of likeness) {
      for (const heir of token.heirs) {
        const value = tokens[heir.name]?.light;
        const isAlike = isDerived(value)
          ? (value.alpha ?? 1) === 1 && !value.contrast && !value.label
          : isBetween(value) &&
            value.between.every((end) => {
              const other = byName.get(end) as Token;
              return likeness.has(other) && grounds.has(other) === grounds.has(token);
            });
        if (isAlike) liken(heir, name, grounds.has(token));
      }
    }
  };
  // The rest, such as a color that is written out, are known by what they are paired with.
  for (let size = -1; size !== open.size; ) {
    size = open.size;
    passOn();
    for (const { foreground, on, level } of pairs) {
      if (typeof level === "number" && level < EDGE_RATIO) continue;
      const ink = foreground.use === "blend" ? foreground.needs[0] : foreground;
      if (on.some((token) => grounds.has(token))) liken(ink, "foreground", false);
      if (likeness.has(ink) && !grounds.has(ink))
        for (const token of on) liken(token, "surface-raised", true);
    }
  }
  return Object.fromEntries(
    own.filter((token) => likeness.has(token)).map((token) => [token.name, likeness.get(token) as string]),
  );
}

/** For each of a theme's own tokens that is a quiet background or is painted on one, the standard token that it is like. */
export function standsFor(theme: Theme): Record<string, string> {
  const engine = fullEngine();
  try {
    const config = flatten(engine, theme.config);
    return config.tokens || config.variants
      ? likenesses(plan(engine, settingsFor(config, "light")), config)
      : {};
  } catch (error) {
    // A stored theme's config is not vetted, and its values must emit all the same.
    if (error instanceof HueproofError) return {};
    throw error;
  }
}
