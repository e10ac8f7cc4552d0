// Notes on settings that were read, and did not have the effect that they ask for.
import { deltaE } from "../color/oklab";
import { isDerived } from "../config/merge";
import type { Variant } from "../config/types";
import { HOVER_GAP, underHover } from "../recipes/layers";
import type { Role, Solution, Token } from "../solver/types";
import { noteGradient } from "./gradient";

/** A fill this near in lightness to its aim looks as it was asked to. */
const NEAR = 0.05;

/** Below this chroma a color is a gray, which no turn of hue can change. */
const GRAY = 0.03;

function noteFillLightness(solution: Solution): void {
  const { own, mode } = solution.settings;
  const aim = own.fillLightness;
  if (aim === undefined) return;
  const moved = [...solution.blueprint.roles.values()].filter(
    ({ exact, fill }) => !exact && Math.abs(solution.lch(fill).l - aim) > NEAR,
  );
  if (!moved.length) return;
  const fills = moved.map(({ name, fill }) => `${name} is at ${solution.lch(fill).l.toFixed(2)}`);
  solution.note(
    moved[0].name,
    `${mode}.fillLightness is ${aim}, but ${fills.join(", ")}. A fill must carry its label and differ from the ` +
      `other roles${mode === "dark" ? ", and reach 3:1 on the page" : ""}.`,
  );
}

function noteRepeats(solution: Solution, name: string, variant: Variant): void {
  const { blueprint, settings } = solution;
  const origin = isDerived(variant) ? variant.from : variant.between[Number((variant.at ?? 0.5) > 0.5)];
  const repeats = (role: Role): boolean =>
    solution.get(role.tokens.get(name) as Token) === solution.get(blueprint.find(origin, "", role));
  if (origin.startsWith("#")) return;
  const roles = [...blueprint.roles.values()];
  const same = roles.filter(repeats);
  const isAll = same.length === roles.length;
  if (!isAll && same.every(({ source }) => solution.lch(source).c < GRAY)) return;
  solution.note(
    `${same[0].name}-${name}`,
    `variants.${name} only repeats ${origin} in ${settings.mode} mode` +
      (isAll
        ? `. Give it an offset, or go one step past a state with { between: ["hover", "active"], at: 2 }.`
        : `, for ${same.map((role) => role.name).join(", ")}. A lower contrast may leave it room.`),
  );
}

function noteLayers(solution: Solution): void {
  const { isDark } = solution;
  const advice = `as text needs the room. A ${isDark ? "darker" : "lighter"} surface or a lower contrast would part them.`;
  for (const token of solution.blueprint.layers) {
    const under = underHover(solution);
    const color = solution.lch(token);
    if (token.name === "surface-hover") {
      const gap = Math.min(...under.map((other) => deltaE(color, other)));
      if (gap >= HOVER_GAP) continue;
      solution.note(
        token.name,
        `surface-hover is only ${Math.floor(gap * 10) / 10} ΔE from another surface, ${advice}`,
      );
    } else if (isDark && color.tone <= under[1].tone) {
      solution.note(token.name, `surface-overlay is no lighter than surface-raised, ${advice}`);
    }
  }
}

export function review(solution: Solution): void {
  noteFillLightness(solution);
  noteGradient(solution);
  noteLayers(solution);
  for (const [name, variant] of Object.entries(solution.settings.own.variants ?? {}))
    noteRepeats(solution, name, variant);
}
