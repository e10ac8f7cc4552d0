import { expect, test } from "../support/test";

/** Programs are written against these, so a name may join a list and never leave it. */
const EXPORTS = {
  hueproof: `HueproofError analogue audit complement contrast contrastScale convertColor createTheme dataScale defineConfig
    deserializeTheme difference distinct formatColor harmony lightness opacity palette parseColor presets rotation saturation
    scheme serializeTheme simulate toCss toDtcg toJson toScss toSvg toTailwind toTs tone triad withColor`,
  "hueproof/lite": "HueproofError createTheme toCss withColor",
  "hueproof/dom": "applyTheme getMode modeFromCookie modeScript onModeChange readToken setMode toggleMode",
  "hueproof/merge": "withHueproof",
  "hueproof/mui": "muiTheme",
  "hueproof/eslint": "default module.exports",
  "hueproof/react": "ModeScript ThemeProvider ThemeScope useMode useTheme",
  "hueproof/react/lite": "ModeScript ThemeProvider ThemeScope useMode useTheme",
};

test("the exports are the ones that we mean to keep", async ({ app }) => {
  app.write({ "list.js": 'console.log(Object.keys(await import(process.argv[2])).join(" "));' });
  for (const [entry, names] of Object.entries(EXPORTS)) {
    expect((await app.run(`node list.js ${entry}`)).trim().split(" "), entry).toEqual(names.split(/\s+/));
  }
});
