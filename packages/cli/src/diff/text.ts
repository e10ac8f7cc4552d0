import { stripVTControlCharacters } from "node:util";
import { over, readRgb, WHITE } from "@hueproof/core/color";
import { colorDepth, paint, styles } from "../terminal";
import type { Comparison, Value } from "./compare";
import { joinBackgrounds, joinModes, showLevel, summarize } from "./rows";

const widthOf = (cell: string): number => stripVTControlCharacters(cell).length;

function columns(rows: string[][]): string[] {
  const widths = rows[0].map((_, i) => rows.reduce((most, row) => Math.max(most, widthOf(row[i])), 0));
  return rows.map((row) =>
    `  ${row.map((cell, i) => cell + " ".repeat(widths[i] - widthOf(cell))).join("  ")}`.trimEnd(),
  );
}

/** A comparison for a stream, with each color painted if the stream shows colors. */
export function toText(comparison: Comparison, stream: NodeJS.WriteStream): string {
  const { bold, dim } = styles(stream);
  const depth = colorDepth(stream);
  const swatch = (color: string): string =>
    depth < 8 ? color : paint(` ${color} `, over(readRgb(color), WHITE), depth);
  const values = (entries: Value[]): string[][] =>
    joinModes(entries).map(({ token, where, value }) => [token, dim(where), swatch(value)]);
  const sections = {
    "Moved, the largest first": joinModes(comparison.moved).map(({ token, where, before, after, deltaE }) => [
      token,
      dim(where),
      `${swatch(before)} → ${swatch(after)}`,
      `ΔE ${deltaE.toFixed(1).padStart(4)}`,
    ]),
    Added: values(comparison.added),
    Removed: values(comparison.removed),
    "Pairs that fell to a lower level": joinBackgrounds(comparison.fell).map(
      ({ pair, where, before, after }) => [pair, dim(where), `${showLevel(before)} → ${showLevel(after)}`],
    ),
  };
  const lines = Object.entries(sections).flatMap(([title, rows]) =>
    rows.length ? [bold(title), ...columns(rows), ""] : [],
  );
  return `${[...lines, ...summarize(comparison)].join("\n")}\n`;
}
