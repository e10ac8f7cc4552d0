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
import { diffOf, sayColors, sayFound, sayHarm, sayKept, sayReach, saySteps, sayTrial } from "./report";
import type { Step } from "./step";
import { canKeepVariables, type Survey, surveyProject } from "./survey";
import { type Trial, tryPlan } from "./trial";
import { describeOwnColors } from "./unknown";

export interface Switches {
  yes?: boolean;
  apply?: boolean;
  dryRun?: boolean;
  force?: boolean;
  allowFailing?: boolean;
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

function sayNotes({ look, unread }: Survey, theme: Theme, takesBrand: boolean): void {
  // For an app's own colors, the table says what moved.
  const lines = [
    ...(takesBrand ? [] : notes(theme)),
    ...(look.advice ? [look.advice] : []),
    ...unread.map(({ name, cause }) => `Any colors from ${name} were not read: ${cause}.`),
  ];
  for (const line of lines) say(`${styles().yellow("note:")} ${line}`);
}

function writeConfigOnly(survey: Survey, file: string, theme: Theme, steps: Step[]): void {
  const { existing, drafts, look } = survey;
  applyEdits(
    survey.root,
    drafts.edits.filter((edit) => edit.file === file),
  );
  const replaces = existing && existing !== file ? `, which takes the place of ${shownPath(existing)}` : "";
  say(`${styles().green(survey.isCheckOnly ? "Edited" : "Wrote")} ${shownPath(file)}${replaces}`);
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

interface Plan {
  survey: Survey;
  theme: Theme;
  steps: Step[];
  /** The config's path, if the plan writes one. */
  file?: string;
}

/** Drafts every edit. `kept` is a config that stays. */
function draftPlan(survey: Survey, answers: Answers, kept?: string): Plan {
  const config = kept ? undefined : configFor(answers, survey);
  const theme = config ? solve(config) : new Project(survey.root, { config: kept }).current();
  const file = config && planConfig(survey, config, answers);
  return { survey, theme, file, steps: planSteps(survey, theme, !kept) };
}

/** An app that has a theme already is compared with itself under that theme. */
const trialOf = ({ survey, theme }: Plan): Promise<Trial> =>
  tryPlan(survey, theme, survey.isThemed ? themeOf(survey) : undefined);

/** The plan or, if text would newly fail under it, one that moves no color and so harms less. */
async function safest(plan: Plan, answers: Answers, { allowFailing }: Switches): Promise<[Plan, Trial]> {
  const { survey, file } = plan;
  const trial = await trialOf(plan);
  const wantsDesign = answers.presets || (answers.color && survey.kit);
  if (!trial.harmed.length || allowFailing || !file || wantsDesign || !canKeepVariables(survey))
    return [plan, trial];
  const modest = draftPlan(await surveyProject(survey.root, { keepsVariables: true }), answers);
  const second = await trialOf(modest);
  if (second.harmed.length >= trial.harmed.length) return [plan, trial];
  sayKept(trial);
  return [modest, second];
}

/** Shows the plan, asks or carries it out. Says whether the steps that are left should follow. */
async function carryOut({ survey, theme }: Plan, trial: Trial, switches: Switches): Promise<boolean> {
  const { apply, dryRun, allowFailing } = switches;
  const { edits } = survey.drafts;
  const reach = measureReach(survey, theme);
  if (dryRun) printDiffs(edits);
  else if (!apply) sayDiffs(edits);
  sayHarm(trial);
  if (apply && trial.harmed.length && !allowFailing)
    fail("contrast", "", "Nothing was written. To make the edits all the same, add --allow-failing.");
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
  const presets = given.presets && (toSettings(given).presets as string[]);
  const survey = await surveyProject(process.cwd(), { presets });
  const kept = force || survey.isCheckOnly ? undefined : survey.existing;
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
  const first = draftPlan(survey, answers, kept);
  if (kept) say(`${shownPath(kept)} stays as it is. --force would start over.`);
  else sayNotes(survey, first.theme, takesBrand);
  if (isConfigOnly && first.file) return writeConfigOnly(survey, first.file, first.theme, first.steps);

  const [plan, trial] = survey.drafts.edits.length ? await safest(first, answers, switches) : [first];
  if (!trial) say("Nothing to change.");
  else if (!(await carryOut(plan, trial, switches))) return;
  const left = plan.steps.filter(({ isPlanned }) => !isPlanned);
  if (left.length) say("\nLeft for you:");
  saySteps(left);
}
