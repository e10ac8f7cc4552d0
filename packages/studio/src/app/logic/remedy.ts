// Finds the setting that answers a note, by trying the likely ones on the solver.
import type { Note, Theme } from "@hueproof/core";
import { readRgb, toHex, WHITE } from "@hueproof/core/color";
import type { ValidConfig } from "@hueproof/core/config";
import { getIn, type Path } from "../../changes";

export interface Remedy {
  path: Path;
  /** `undefined` removes the setting. */
  value: unknown;
}

/** Sources whose alpha can be dropped where it was written. */
function opaqueSources({ token, mode }: Note, config: ValidConfig): Remedy[] {
  const paths = [["color"], ["colors", token]].flatMap((path) => [[mode, ...path], path]);
  return [...paths, [mode, "surface"]].flatMap((path) => {
    const value = getIn(config, path);
    const color = typeof value === "string" ? readRgb(value) : 0;
    return color >>> 24 ? [{ path, value: toHex(color & WHITE) }] : [];
  });
}

/** From the setting that costs the theme least to the one that costs it most. */
function candidates(note: Note, config: ValidConfig, roles: string[]): Remedy[] {
  const { token, mode, message } = note;
  if (message.includes("alpha")) return opaqueSources(note, config);
  const at = (value: unknown, ...path: string[]): Remedy => ({ path, value });
  const inBoth = (value: unknown, ...path: string[]): Remedy[] => [
    at(value, ...path),
    at(value, mode, ...path),
  ];
  const turns =
    token !== "primary" && roles.includes(token) && !config.colors?.[token] ? [20, -20, 40, -40] : [];
  const charts = token.startsWith("chart-") ? Number(config.charts) : 0;
  const all = [
    ...(message.includes("ramps.at") ? [at(undefined, "ramps", "at")] : []),
    ...inBoth("auto", "label"),
    ...inBoth("AA", "contrast", "label"),
    ...turns.map((hue) => at({ from: token, hue }, "colors", token)),
    ...Array.from({ length: Math.max(charts - 1, 0) }, (_, fewer) => at(charts - 1 - fewer, "charts")),
    ...["saturation", "maxChroma", "adaptFor"].map((key) => at(undefined, key)),
    ...["surface", "surfaceLightness", "fillLightness"].map((key) => at(undefined, mode, key)),
    at(undefined, "tokens", token),
    ...(message.includes(`colors.${token}`) ? [at(undefined, "colors", token)] : []),
    ...inBoth("AA", "contrast"),
  ];
  return all.filter(({ path, value }) => getIn(config, path) !== value);
}

/** `solve` gives the theme with a remedy applied, or nothing if that config throws. */
export function findRemedy(
  note: Note,
  config: ValidConfig,
  theme: Theme,
  solve: (remedy: Remedy) => Theme | undefined,
): Remedy | undefined {
  const countIn = ({ notes }: Theme): number =>
    notes.filter(({ token, mode }) => token === note.token && mode === note.mode).length;
  return candidates(note, config, theme.output.roles).find((remedy) => {
    const solved = solve(remedy);
    return (
      solved &&
      countIn(solved) < countIn(theme) &&
      solved.notes.every(({ message }) => message !== note.message)
    );
  });
}
