import fc from "fast-check";
import { expect, test } from "vitest";
import { contrast } from "../../test/colorjs";
import { configs } from "../../test/configs";
import { createTheme, HueproofError } from "..";

/** The contrast promises that a theme breaks, with those of its added roles, variants and tokens. */
function faultsOf(config, theme) {
  const { text = 7, label = text } = config.contrast;
  const faults = [];
  for (const mode of ["light", "dark"]) {
    const tokens = theme[mode];
    const named = (pattern) => Object.keys(tokens).filter((name) => pattern.test(name));
    const require = (foregrounds, backgrounds, ratio) => {
      for (const foreground of foregrounds) {
        for (const background of backgrounds) {
          if (contrast(tokens[foreground], tokens[background]) < ratio)
            faults.push(`${mode} ${foreground} on ${background}`);
        }
      }
    };
    const quiet = named(/^surface|-(soft|soft-hover|wash)$/);
    require(named(/^foreground(-muted)?$|-(text|link)$/), quiet, text);
    if (!theme.notes.some(({ token }) => token === "foreground-subtle"))
      require(["foreground-subtle"], quiet, 4.5);
    require(named(/-(border|line)$|^(ring|border-strong)$/), quiet, 3);
    if (mode === "dark") require(theme.output.roles, ["surface"], 3);
    require(named(/^hint$/), ["surface", "primary-soft"], 4.5);
    for (const role of theme.output.roles)
      require([`${role}-foreground`], named(new RegExp(`^${role}(-hover|-active|-pressed)?$`)), label);
    for (const name of named(/\d-foreground$/)) require([name], [name.replace("-foreground", "")], 4.5);
  }
  return faults;
}

/** Solves a sample of configs, and gives the errors of those that throw. */
function solveAll(isWild, count) {
  return fc.sample(configs(isWild), { numRuns: count, seed: 11 }).flatMap((config) => {
    let theme: ReturnType<typeof createTheme>;
    try {
      theme = createTheme(config);
    } catch (error) {
      expect(error, JSON.stringify(config)).toBeInstanceOf(HueproofError);
      return [{ error, config }];
    }
    expect(faultsOf(config, theme), JSON.stringify(config)).toEqual([]);
    return [];
  });
}

const COUNT = Number(process.env.CONFIGS ?? 600);

test("ordinary configs keep every promise, and none throws", () => {
  expect(
    solveAll(false, COUNT)
      .slice(0, 3)
      .map(({ error, config }) => error.message + JSON.stringify(config)),
  ).toEqual([]);
});

test("a wild config keeps every promise, or throws an error that names the pair and the setting", async ({
  annotate,
}) => {
  const thrown = solveAll(true, COUNT);
  for (const { error, config } of thrown) {
    expect(error.message, JSON.stringify(config)).toMatch(
      /^[\w.-]+: [\w-]+ cannot reach [\d.]+:1 on [\w-]+ .* the best is [\d.]+:1\. Change /,
    );
  }
  await annotate(`${thrown.length} of ${COUNT} wild configs throw`);
  expect(thrown.length).toBeLessThan(COUNT * 0.7);
});
