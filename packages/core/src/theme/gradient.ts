// Measures a gradient whose far end the solver did not choose.
import { clamp, lerp } from "../color/math";
import { controlPoint } from "../color/oklab";
import { luminance, ratioOf, showRatio, weigh } from "../color/wcag";
import type { Role, Solution, Token } from "../solver/types";

/** The label's least ratio between `primary` and the gradient's far end. */
export function leastAlong(solution: Solution, end: Token): number {
  const POINTS = 64;
  const { fill, label } = solution.blueprint.roles.get("primary") as Role;
  const ink = luminance(solution.opaque(label));
  const [from, to] = [solution.lch(fill), solution.lch(end)];
  let least = Infinity;
  for (let point = 1; point < POINTS; point++) {
    const [l, a, b] = (["l", "a", "b"] as const).map((axis) => lerp(from[axis], to[axis], point / POINTS));
    const [red, green, blue] = controlPoint({ l, a, b }, { l, a, b }).map((channel) => clamp(channel));
    least = Math.min(least, ratioOf(ink, weigh(red, green, blue)));
  }
  return least;
}

export function noteGradient(solution: Solution): void {
  const { gradient } = solution.blueprint;
  const { label } = solution.settings;
  if (gradient?.path && leastAlong(solution, gradient) < label) {
    solution.note(
      gradient.name,
      `primary-foreground is below ${showRatio(label)} on the way to ${gradient.name}. Change ${gradient.path}, or remove it.`,
    );
  }
}
