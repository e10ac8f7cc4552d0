// The config that is being tuned, and its history.
import { batch, computed, signal } from "@preact/signals";
import { diff, isEqual } from "../../changes";
import { BOOT_ID, type Boot, type Data, type Snapshot } from "../../protocol";

export const STARTING_COLOR = "#635bff";

/** Edits of one setting that come closer together than this, in ms, are undone as one. */
const PAUSE = 700;

export const boot: Boot = JSON.parse(document.getElementById(BOOT_ID)?.textContent ?? "");

export const isEditable = "snapshot" in boot;

/** The config as it was last read or saved. A preview has none. */
export const saved = signal<Snapshot | undefined>("snapshot" in boot ? boot.snapshot : undefined);

/** A project that has no brand yet starts with one, as an unsaved change. */
export const startFrom = ({ config, exists }: Snapshot): Data =>
  exists || config.color !== undefined || config.presets ? config : { color: STARTING_COLOR, ...config };

export const draft = signal<Data>("snapshot" in boot ? startFrom(boot.snapshot) : { ...boot.theme.config });

export const changes = computed(() => (saved.value ? diff(saved.value.config, draft.value) : []));

export const isDragging = signal(false);

export const past = signal<Data[]>([]);
export const future = signal<Data[]>([]);

let gesture = { name: "", time: 0 };

export function setDragging(value: boolean): void {
  gesture.name = "";
  isDragging.value = value;
}

/** Replaces the draft. Edits with the same `name`, in one drag or in quick succession, are one step to undo. */
export function commit(config: Data, name = ""): void {
  if (isEqual(config, draft.value)) return;
  const time = performance.now();
  const continues = name && name === gesture.name && (isDragging.value || time - gesture.time < PAUSE);
  gesture = { name, time };
  batch(() => {
    if (!continues) {
      past.value = [...past.value, draft.value];
      future.value = [];
    }
    draft.value = config;
  });
}

function travel(from: typeof past, to: typeof past): void {
  const config = from.value.at(-1);
  if (!config) return;
  gesture.name = "";
  batch(() => {
    to.value = [...to.value, draft.value];
    from.value = from.value.slice(0, -1);
    draft.value = config;
  });
}

export const undo = (): void => travel(past, future);
export const redo = (): void => travel(future, past);

/**
 * Makes `config` the draft, and passes each step of the history through `carry`, which gives it the file's changes.
 * So Undo takes back only what was done here.
 */
export function rebase(config: Data, carry: (step: Data) => Data): void {
  const carried = (steps: Data[]): Data[] =>
    steps.map(carry).filter((step, place, all) => !isEqual(step, all[place + 1] ?? config));
  gesture.name = "";
  batch(() => {
    past.value = carried(past.value);
    future.value = carried(future.value);
    if (!isEqual(config, draft.value)) draft.value = config;
  });
}
