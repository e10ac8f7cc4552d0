// Which tokens this build solves differently from another, on seeded configs: `tsx moved.ts <its index.js> [count]`.
import { resolve } from "node:path";
import { pathToFileURL } from "node:url";
import * as own from "hueproof";
import { mixedConfigs } from "../packages/core/test/configs";

const [path, count = "5000"] = process.argv.slice(2);
const other: typeof own = await import(pathToFileURL(resolve(path)).href);

/** Every set of values that a config gives, or none if it is refused. */
function valuesOf({ createTheme, HueproofError }: typeof own, config: own.Config): Record<string, string>[] {
  try {
    const theme = createTheme(config);
    return [theme, ...theme.conditions].flatMap(({ light, dark }) => [light, dark]);
  } catch (error) {
    if (error instanceof HueproofError) return [];
    throw error;
  }
}

const moved: Record<string, { configs: number; example: string }> = {};
let refused = 0;
for (const config of mixedConfigs(Number(count)) as own.Config[]) {
  const [before, after] = [other, own].map((build) => valuesOf(build, config));
  if (!before.length) refused++;
  const names =
    before.length === after.length
      ? before.flatMap((values, i) => Object.keys(values).filter((name) => values[name] !== after[i][name]))
      : ["(refused by one build alone)"];
  for (const name of new Set(names)) {
    moved[name] ??= { configs: 0, example: JSON.stringify(config) };
    moved[name].configs++;
  }
}
console.log(
  `${count} configs, of which the other build refuses ${refused}. ${Object.keys(moved).length} tokens moved.`,
);
for (const [name, { configs, example }] of Object.entries(moved))
  console.log(`${name}: in ${configs}, such as ${example}`);
