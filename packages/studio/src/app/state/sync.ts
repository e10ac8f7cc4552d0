// Keeps the draft and the config file in step, and opens links.
import { batch, signal } from "@preact/signals";
import { applyChanges, isEqual } from "../../changes";
import type { RefusalBody, SaveRequest, Snapshot } from "../../protocol";
import { decodeConfig, encodeConfig } from "../logic/link";
import { changes, commit, draft, saved, startFrom } from "./draft";
import { problem } from "./theme";
import { announce } from "./toast";

const ROUTE = location.pathname.replace(/\/?$/, "/config");

/** Why the last save wrote nothing. */
export const refusal = signal<RefusalBody | undefined>(undefined);

/** The file, if it has changed under unsaved edits. */
export const newer = signal<Snapshot | undefined>(undefined);

export const linkProblem = signal("");

let isSaving = false;

export async function save(): Promise<void> {
  if (!saved.value || isSaving || !changes.value.length) return;
  if (problem.value) return announce("Mend the error before you save.");
  isSaving = true;
  const request: SaveRequest = { revision: saved.value.revision, config: draft.value };
  try {
    const response = await fetch(ROUTE, {
      method: "POST",
      headers: { "content-type": "application/json" },
      body: JSON.stringify(request),
    });
    const body = await response.json();
    if (!response.ok) refusal.value = body;
    else {
      batch(() => {
        saved.value = body;
        newer.value = undefined;
        if (draft.value === request.config) draft.value = body.config;
      });
      announce(`Saved to ${body.file}`);
    }
  } catch {
    refusal.value = {
      code: "request",
      message: "The studio's server does not answer. Start it, and save again.",
    };
  }
  isSaving = false;
  if (refusal.value) await checkFile();
}

/** Takes the file as it now stands, with or without the unsaved edits on top. */
export function adopt(snapshot: Snapshot, keepEdits: boolean): void {
  const config = applyChanges(startFrom(snapshot), keepEdits ? changes.value : []);
  batch(() => {
    saved.value = snapshot;
    newer.value = undefined;
    refusal.value = undefined;
    commit(config);
  });
}

export async function checkFile(): Promise<void> {
  const known = saved.value;
  if (!known || isSaving || document.hidden) return;
  const snapshot: Snapshot | undefined = await fetch(ROUTE)
    .then((response) => (response.ok ? response.json() : undefined))
    .catch(() => undefined);
  if (!snapshot || isSaving || known !== saved.value) return;
  const isUntouched = isEqual(draft.value, startFrom(known));
  if (snapshot.revision === known.revision && snapshot.error === known.error) newer.value = undefined;
  // A half-typed file leaves the studio as it was. One that has been given the edits by hand is no conflict.
  else if (snapshot.error || !(isUntouched || isEqual(draft.value, snapshot.config))) newer.value = snapshot;
  else adopt(snapshot, false);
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
