// The pairs that a preset or the user adds to the contract.
import { alphaOf, over, withAlpha } from "../color/rgb";
import { type Settings, toRatio } from "../config/settings";
import type { Blueprint, Token } from "../solver/types";

export function addPairs(blueprint: Blueprint, { own, mode }: Settings, isEager: boolean): void {
  for (const [key, pair] of Object.entries(own.pairs ?? {})) {
    if (!pair || (pair.mode ?? mode) !== mode) continue;
    const path = `pairs.${key}`;

    const plain = (name: string): Token => blueprint.findOrFix(name, path);
    /** What is painted for "primary/90", and the token in it. */
    const layer = (text: string, under?: Token): [painted: Token, token: Token] => {
      const [name, percent] = text.split("/");
      const token = plain(name);
      if (!percent) return [token, token];
      const blend = blueprint.create(
        under ? `${text} over ${under.name}` : text,
        (solution) => {
          const color = withAlpha(
            solution.get(token),
            (alphaOf(solution.get(token)) * Number(percent)) / 100,
          );
          return under ? over(color, solution.opaque(under)) : color;
        },
        path,
        "blend",
      );
      blend.needs.push(token, under ?? token);
      return [blend, token];
    };

    const { ratio = "text" } = pair;
    const level = ratio === "text" || ratio === "label" ? ratio : toRatio(ratio);
    const under = plain(pair.over ?? "surface");
    const [foreground, ink] = layer(pair.foreground);
    for (const text of [pair.background].flat()) {
      const [background, paper] = layer(text, under);
      const others = background === paper ? [] : [under];
      // A hex color cannot move, so its background does. A fill makes way for its own label too.
      const isOwnLabel = paper.role?.fill === paper && paper.role.label === ink;
      const mover = ink.name.startsWith("#") ? paper : ink;
      const yields = pair.strict === false;
      const moves = isEager || !yields;
      const promised = blueprint.promise(foreground, [background], level, path, moves && mover, yields);
      if (!moves) continue;
      mover.needs.push(mover === ink ? paper : ink, ...others);
      if (isOwnLabel && !yields) {
        paper.pairs.push(promised);
        paper.needs.push(...others);
      }
    }
  }
}
