import { wrapRaw } from "../color/notation";
import { flatten } from "../config/merge";
import { settingsFor } from "../config/settings";
import type { ModeName } from "../config/types";
import { measure } from "../solver/pairs";
import { LazySolution } from "../solver/solution";
import type { Pair, Token } from "../solver/types";
import { fullEngine } from "./full";
import { leastAlong } from "./gradient";
import { plan } from "./reuse";
import type { Theme } from "./types";
import { pairName } from "./waivers";

/** One promised pair, measured. */
export interface AuditRow {
  mode: ModeName;
  foreground: string;
  /** A token, or a blend such as `primary/90 over background`. */
  background: string;
  ratio: number;
  required: number;
  pass: boolean;
}

/** Measures every pair of the theme's contract from its strings. A named theme is audited on its own. */
export function audit(theme: Theme): AuditRow[] {
  const engine = fullEngine();
  const config = flatten(engine, theme.config);
  const modes: ModeName[] = theme.output.darkMode ? ["light", "dark"] : ["light"];
  const waived = new Set(theme.contract?.waived);
  return modes.flatMap((mode) => {
    const settings = settingsFor(config, mode);
    const blueprint = plan(engine, settings);
    const solution = new LazySolution(blueprint, settings, engine.read);
    for (const { name, index } of blueprint.emitted) {
      if (!Object.hasOwn(theme[mode], name)) continue;
      solution.values[index] = engine.read(
        wrapRaw(theme[mode][name], theme.output.format),
        `${mode}.${name}`,
      );
    }
    // A theme stored by an earlier release may lack a token that the contract has gained since.
    const isPresent = ({ use, name }: { use: string; name: string }): boolean =>
      use !== "emitted" || Object.hasOwn(theme[mode], name);
    const isPromised = ({ foreground, yields }: Pair, background: Token): boolean =>
      isPresent(foreground) &&
      isPresent(background) &&
      (!yields || (!!theme.contract && !waived.has(pairName(mode, foreground, background))));
    // The layers suit the text that passes on every other quiet background. A pair that had to yield is not promised on them.
    const backgroundsOf = (pair: Pair): Token[] =>
      pair.on === blueprint.quiet &&
      !pair.on.some((token) => waived.has(pairName(mode, pair.foreground, token)))
        ? [...pair.on, ...blueprint.layers]
        : pair.on;
    const rows = [...blueprint.pairs, ...(blueprint.proven ?? [])].flatMap((pair) =>
      backgroundsOf(pair)
        .filter((background) => isPromised(pair, background))
        .map((background) => {
          const { foreground, level } = pair;
          const ratio = measure(solution, foreground, background);
          const required = solution.ratio(level);
          return {
            mode,
            foreground: foreground.name,
            background: background.name,
            ratio,
            required,
            pass: ratio >= required,
          };
        }),
    );
    // The inside of the gradient has a row only where it fails, as it is no token.
    const { gradient } = blueprint;
    const end = rows.find(
      (row) => row.background === gradient?.name && row.foreground === "primary-foreground",
    );
    if (!gradient || gradient.path || !end?.pass) return rows;
    const ratio = leastAlong(solution, gradient);
    if (ratio >= end.required) return rows;
    return [...rows, { ...end, background: `primary to ${gradient.name}`, ratio, pass: false }];
  });
}
