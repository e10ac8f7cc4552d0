// Keeps the draft and the config file in step, and opens links.
import { batch, computed, signal } from "@preact/signals";
import { isEqual } from "../../changes";
import type { Data, RefusalBody, SaveRequest, Snapshot } from "../../protocol";
import { decodeConfig, encodeConfig } from "../logic/link";
import { type Conflict, findConflicts, mergeConfigs } from "../logic/merge";
import { changes, commit, draft, rebase, saved, startFrom } from "./draft";
import { problem } from "./theme";
import { announce } from "./toast";
import { takeTyping } from "./typing";

const ROUTE = location.pathname.replace(/\/?$/, "/config");

/** How many times a save is tried, where the file changes again between each reading and writing. */
const TRIES = 3;

/** A file that cannot be merged until the user has settled its conflicts. */
export interface Question {
  snapshot: Snapshot;
  /** Whether a save is waiting for the answer. */
  saves: boolean;
}

/** The side to keep, by each conflict's key. */
export type Answers = Record<string, "mine" | "theirs">;

/** Why the last save wrote nothing. */
export const refusal = signal<RefusalBody | undefined>(undefined);

/** The file, if it has changed under unsaved edits. */
export const newer = signal<Snapshot | undefined>(undefined);

export const question = signal<Question | undefined>(undefined);

export const linkProblem = signal("");

/** What the user's unsaved edits were made to. */
const base = computed((): Data => (saved.value ? startFrom(saved.value) : {}));

const conflictsWith = (snapshot: Snapshot): Conflict[] =>
  findConflicts(base.value, draft.value, startFrom(snapshot));

export const conflicts = computed(() => (question.value ? conflictsWith(question.value.snapshot) : []));

export const keyOf = ({ path }: Conflict): string => JSON.stringify(path);

export const isAnswered = (asked: Conflict[], answers: Answers): boolean =>
  asked.every((conflict) => answers[keyOf(conflict)]);

/** Merges the file into the draft. It wins a conflict that has no answer, and every conflict in the history. */
function adopt(snapshot: Snapshot, answers: Answers = {}): void {
  const [from, onto] = [base.value, startFrom(snapshot)];
  const merge = (config: Data, sides: Answers): Data =>
    mergeConfigs(from, config, onto, (conflict) => conflict[sides[keyOf(conflict)] ?? "theirs"]);
  batch(() => {
    rebase(merge(draft.value, answers), (step) => merge(step, {}));
    saved.value = snapshot;
    newer.value = undefined;
    question.value = undefined;
  });
}

/** Takes the file as it now stands, with the unsaved edits on top, or else asks. Says whether it took it. */
export function reload(snapshot: Snapshot, saves = false): boolean {
  const isClean = !conflictsWith(snapshot).length;
  if (isClean) adopt(snapshot);
  else {
    newer.value = snapshot;
    question.value = { snapshot, saves };
  }
  return isClean;
}

/** Takes the file, and drops the unsaved edits as a step to undo. */
export function revert(snapshot: Snapshot): void {
  adopt(snapshot);
  commit(startFrom(snapshot));
}

export async function answer(answers: Answers): Promise<void> {
  if (!question.value) return;
  const { snapshot, saves } = question.value;
  adopt(snapshot, answers);
  if (saves) await save();
}

const readFile = (): Promise<Snapshot | undefined> =>
  fetch(ROUTE)
    .then((response) => (response.ok ? response.json() : undefined))
    .catch(() => undefined);

/** The server writes only over the revision that the draft was merged with. */
async function post(request: SaveRequest): Promise<Snapshot | RefusalBody> {
  try {
    const response = await fetch(ROUTE, {
      method: "POST",
      headers: { "content-type": "application/json" },
      body: JSON.stringify(request),
    });
    return await response.json();
  } catch {
    return { code: "request", message: "The studio's server does not answer. Start it, and save again." };
  }
}

async function write(tries: number): Promise<void> {
  if (!saved.value || !changes.value.length) return;
  if (problem.value) return announce("Mend the error before you save.");
  const config = draft.value;
  const reply = await post({ revision: saved.value.revision, config });
  if ("revision" in reply) {
    // The user may have gone on editing meanwhile, here or in the file, so what comes back is merged too.
    saved.value = { ...reply, config, revision: "", error: undefined };
    if (!reply.error) reload(reply);
    return announce(`Saved to ${reply.file}`);
  }
  const file = reply.code === "changed" && tries > 1 ? await readFile() : undefined;
  if (!file) refusal.value = reply;
  else if (file.error) refusal.value = { code: "file", message: file.error };
  else if (reload(file, true)) await write(tries - 1);
}

let isSaving = false;

/** Saves the keys that the user changed, onto the file as it is now. */
export async function save(): Promise<void> {
  if (isSaving || question.value) return;
  if (!takeTyping()) return announce("Nothing was saved. See to what you typed first.");
  isSaving = true;
  try {
    await write(TRIES);
  } finally {
    isSaving = false;
  }
}

export async function checkFile(): Promise<void> {
  const known = saved.value;
  if (!known || isSaving || document.hidden) return;
  const snapshot = await readFile();
  if (!snapshot || isSaving || known !== saved.value) return;
  const isUntouched = isEqual(draft.value, base.value);
  if (snapshot.revision === known.revision && snapshot.error === known.error) newer.value = undefined;
  // A half-typed file leaves the studio as it was. One that has been given the edits by hand is no conflict.
  else if (snapshot.error || !(isUntouched || isEqual(draft.value, snapshot.config))) newer.value = snapshot;
  else adopt(snapshot);
}

export const linkToDraft = (): string =>
  `${location.origin}${location.pathname}#config=${encodeConfig(draft.value)}`;

/** Loads the config in the page's address as an unsaved edit, which Undo takes back. */
export function openLink(): void {
  const text = new URLSearchParams(location.hash.slice(1)).get("config");
  if (text === null) return;
  history.replaceState(null, "", location.pathname + location.search);
  try {
    commit(decodeConfig(text));
    linkProblem.value = "";
    announce("Opened the link's config. Nothing is saved yet.");
  } catch (error) {
    linkProblem.value = (error as Error).message;
  }
}
