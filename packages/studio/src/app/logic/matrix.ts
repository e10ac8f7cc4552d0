// Lays the audit's rows out as tables. The pairs themselves come from `audit`, whatever the contract holds.
import type { AuditRow } from "@hueproof/core";
import { alphaOf, over, type Rgb, readRgb, withAlpha } from "@hueproof/core/color";

/** The pairs that one foreground is promised in, at one ratio. */
export type Run = AuditRow[];

/** Fewer shared backgrounds than this read better as a list. */
const NARROWEST_TABLE = 6;

function collect<T>(items: T[], keyOf: (item: T) => string): T[][] {
  const groups = new Map<string, T[]>();
  for (const item of items) {
    const key = keyOf(item);
    if (!groups.get(key)?.push(item)) groups.set(key, [item]);
  }
  return [...groups.values()];
}

/** The largest set of foregrounds that share their backgrounds is the table. All other pairs are in `rest`. */
export function layOut(rows: AuditRow[]): { table: Run[]; rest: Run[] } {
  const runsOf = (some: AuditRow[]): Run[] => collect(some, (row) => `${row.foreground} ${row.required}`);
  const runs = runsOf(rows);
  const [alike = []] = collect(
    runs.filter((run) => run.length >= NARROWEST_TABLE),
    (run) => run.map((row) => row.background).join(),
  ).sort((a, b) => b.length - a.length);
  const columns = alike[0]?.map((row) => row.background) ?? [];
  const table = runs
    .map((run) => columns.flatMap((name) => run.find((row) => row.background === name) ?? []))
    .filter((run) => run.length && run.length === columns.length)
    .sort((a, b) => b[0].required - a[0].required);
  const placed = new Set(table.flat());
  return { table, rest: runsOf(rows.filter((row) => !placed.has(row))) };
}

/** What the audit names, painted on `ground`: a token, a hex color, `primary/90`, or `primary/90 over surface`. */
export function paintedColor(name: string, colors: Record<string, Rgb>, ground: Rgb): Rgb {
  if (Object.hasOwn(colors, name))
    return alphaOf(colors[name]) < 1 ? over(colors[name], ground) : colors[name];
  const [layer, under] = name.split(" over ");
  const [token, percent = "100"] = layer.split("/");
  const solid = token.startsWith("#") ? readRgb(token) : (colors[token] ?? ground);
  const color = withAlpha(solid, (alphaOf(solid) * Number(percent)) / 100);
  return over(color, under ? paintedColor(under, colors, ground) : ground);
}
