// The course of `init`: survey, ask, plan, and then show or make the edits.
import type { Theme } from "@hueproof/core";
import { fail } from "@hueproof/core/error";
import { Project, shownPath } from "@hueproof/project";
import { notes } from "../summary";
import { print, say, styles } from "../terminal";
import { type Answers, DEFAULT_COLOR } from "./answers";
import { configFor, toSettings } from "./config";
import type { Edit } from "./drafts";
import { solve } from "./fitting";
import { applyEdits, unfinishedEdits } from "./journal";
import { planConfig, planSteps } from "./plan";
import type { Open } from "./questions";
import { measureReach } from "./reach";
import { diffOf, sayColors, sayFound, sayHarm, sayReach, saySteps, sayTrial } from "./report";
import type { Step } from "./step";
import { type Survey, surveyProject } from "./survey";
import { tryPlan } from "./trial";
import { describeOwnColors } from "./unknown";

export interface Switches {
  yes?: boolean;
  apply?: boolean;
  dryRun?: boolean;
  force?: boolean;
}

/** The exit code of a program that Ctrl+C has ended. */
const INTERRUPTED = 130;

function openIn(survey: Survey): Open {
  const {
    kit,
    look: { darkMode },
  } = survey;
  const keys: Open["keys"] = ["harmony", "contrast", "darkMode"];
  return {
    keys: keys.filter((key) => (key === "harmony" ? !kit?.hasNoHarmony : key === "contrast" || !darkMode)),
    hasColors: describeOwnColors(survey) !== undefined,
    solve: (answers) => solve(configFor(answers, survey)),
  };
}

function sayNotes({ look }: Survey, theme: Theme, takesBrand: boolean): void {
  // For an app's own colors, the table says what moved.
  const lines = [...(takesBrand ? [] : notes(theme)), ...(look.advice ? [look.advice] : [])];
  for (const line of lines) say(`${styles().yellow("note:")} ${line}`);
}

function writeConfigOnly(survey: Survey, file: string, theme: Theme, steps: Step[]): void {
  const { existing, drafts, look } = survey;
  applyEdits(
    survey.root,
    drafts.edits.filter((edit) => edit.file === file),
  );
  const replaces = existing && existing !== file ? `, which takes the place of ${shownPath(existing)}` : "";
  say(`${styles().green("Wrote")} ${shownPath(file)}${replaces}`);
  saySteps(steps);
  if (steps.some(({ isPlanned }) => isPlanned))
    say("\nTo have these edits made for you: npx hueproof init --apply");
  if (!look.darkMode && (theme.output.darkMode === "auto" || theme.output.darkMode === "media"))
    say(
      `\nDark mode follows the system. An existing light-only app wants darkMode: "class" in ${shownPath(file)}.`,
    );
}

function makeEdits(root: string, edits: Edit[]): void {
  applyEdits(root, edits);
  for (const { file, before } of edits)
    say(`${styles().green(before ? "Edited" : "Wrote")} ${shownPath(file)}`);
}

function printDiffs(edits: Edit[]): void {
  for (const edit of edits) print(`${diffOf(edit, process.stdout)}\n`);
}

function sayDiffs(edits: Edit[]): void {
  for (const edit of edits) say(`\n${diffOf(edit, process.stderr)}`);
}

/** Gives nothing after Ctrl+C. */
async function confirm(): Promise<boolean | undefined> {
  say();
  const isWanted = await (await import("./questions")).askToApply();
  if (isWanted === undefined) process.exitCode = INTERRUPTED;
  return isWanted;
}

/** Makes the edits that an earlier run did not get to. */
async function finish(root: string, edits: Edit[], switches: Switches): Promise<void> {
  say("An earlier init was cut off before it had made all its edits.");
  const asks = edits.length && !switches.apply && !switches.dryRun && process.stdin.isTTY && !switches.yes;
  if (asks) sayDiffs(edits);
  if (switches.dryRun) {
    printDiffs(edits);
    say("\nNothing was written.");
  } else if (!edits.length || switches.apply || (asks && (await confirm()))) {
    makeEdits(root, edits);
    say("That run is now finished. To see what is left for you: npx hueproof init --dry-run");
  } else if (!process.exitCode)
    fail("file", "", "Nothing was written. To finish it: npx hueproof init --apply");
}

function themeOf({ root }: Survey): Theme | undefined {
  const project = new Project(root);
  project.reload();
  return project.theme;
}

/** Tries the plan, and then shows it, asks or carries it out. Says whether the steps that are left should follow. */
async function carryOut(survey: Survey, theme: Theme, { apply, dryRun, force }: Switches): Promise<boolean> {
  const { edits } = survey.drafts;
  // An app that has a theme already is compared with itself under that theme.
  const trial = await tryPlan(survey, theme, survey.isThemed ? themeOf(survey) : undefined);
  const reach = measureReach(survey, theme);
  if (dryRun) printDiffs(edits);
  else if (!apply) sayDiffs(edits);
  sayHarm(trial);
  // --force would also replace a config that is there.
  const remedy = survey.existing ? "run init in a terminal without --apply, and answer yes" : "add --force";
  if (apply && trial.harmed.length && !force)
    fail("contrast", "", `Nothing was written. To make the edits all the same, ${remedy}.`);
  if (!apply && !dryRun) {
    const isWanted = await confirm();
    if (isWanted === false)
      say("Nothing was written. For the config alone, and the lines to add: npx hueproof init -y");
    if (!isWanted) return false;
  }
  if (!dryRun) makeEdits(survey.root, edits);
  sayColors(survey.look, theme);
  if (reach) sayReach(reach, Boolean(dryRun));
  sayTrial(trial);
  if (dryRun) say("\nNothing was written.");
  return true;
}

export async function init(given: Answers, switches: Switches): Promise<void> {
  const { yes, apply, dryRun, force } = switches;
  // A bad flag is refused before any question is asked.
  toSettings(given);
  const unfinished = unfinishedEdits(process.cwd());
  if (unfinished) return finish(process.cwd(), unfinished, switches);
  const isComplete = ["color", "harmony", "contrast", "darkMode"].every((key) => key in given);
  const canAsk = process.stdin.isTTY && !yes;
  const isConfigOnly = !canAsk && !apply && !dryRun;
  const survey = surveyProject(process.cwd(), given.presets && (toSettings(given).presets as string[]));
  const kept = force ? undefined : survey.existing;
  if (kept && (isConfigOnly || (Object.keys(given).length && !survey.isThemed)))
    fail("file", "", `${shownPath(kept)} exists. Add --force to start over.`);
  if (isConfigOnly && !yes && !isComplete)
    fail(
      "invalid-value",
      "",
      'init needs a terminal for its questions. Skip them: hueproof init -y --color "#635bff", with --apply to edit the project too.',
    );

  const takesBrand = !kept && given.color === undefined && survey.look.origin !== undefined;
  sayFound(survey, takesBrand);
  const answers =
    canAsk && !kept && !takesBrand ? await (await import("./questions")).ask(given, openIn(survey)) : given;
  if (!answers) {
    process.exitCode = INTERRUPTED;
    return;
  }

  if (!kept && !takesBrand && answers.color === undefined) {
    const reason = describeOwnColors(survey);
    if (reason)
      fail("invalid-value", "", `${reason} Nothing was written. Pass the brand: hueproof init --color "#…"`);
    say(
      `No brand color was found, so ${DEFAULT_COLOR} stands in. Give yours with --color, or in the config.`,
    );
  }
  const config = kept ? undefined : configFor(answers, survey);
  const theme = config ? solve(config) : new Project(survey.root, { config: kept }).current();
  const file = config && planConfig(survey, config, answers);
  const steps = planSteps(survey, theme, !kept);
  const { edits } = survey.drafts;
  if (kept) say(`${shownPath(kept)} stays as it is. --force would start over.`);
  else sayNotes(survey, theme, takesBrand);
  if (isConfigOnly && file) return writeConfigOnly(survey, file, theme, steps);

  if (!edits.length) say("Nothing to change.");
  else if (!(await carryOut(survey, theme, switches))) return;
  const left = steps.filter(({ isPlanned }) => !isPlanned);
  if (left.length) say("\nLeft for you:");
  saySteps(left);
}
