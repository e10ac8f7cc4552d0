/** @jsxImportSource preact */
import type { Note, Theme } from "@hueproof/core";
import { computed } from "@preact/signals";
import type { VNode } from "preact";
import { setIn } from "../../changes";
import { plainManner, printValue } from "../../print";
import { findRemedy, type Remedy } from "../logic/remedy";
import { commit, draft, isDragging, isEditable } from "../state/draft";
import { withSetting } from "../state/settings";
import { colors, namedIn, paint, problem, settings, solve, theme, themeName, titleOf } from "../state/theme";
import { announce } from "../state/toast";
import { Icon } from "../ui/icon";
import { Lead, MODE_TITLES } from "../ui/layout";

/** Solves the draft with a remedy. Many notes try the same ones, so each is solved once. */
const attempt = computed(() => {
  const config = draft.value;
  const known = new Map<string, Theme | undefined>();
  return ({ path, value }: Remedy): Theme | undefined => {
    const key = JSON.stringify([themeName.value, path, value]);
    try {
      if (!known.has(key)) known.set(key, namedIn(solve(withSetting(path, value, config))));
    } catch {
      known.set(key, undefined);
    }
    return known.get(key);
  };
});

const describe = ({ path, value }: Remedy): string =>
  value === undefined
    ? `remove ${path.join(".")}`
    : printValue(setIn({}, path, value), plainManner("script")).slice(2, -2);

function apply(remedy: Remedy): void {
  document.getElementById("view")?.focus();
  commit(withSetting(remedy.path, remedy.value));
  announce(`Applied ${describe(remedy)}`);
}

/** Each remedy is tried on the solver, which is too much work for every frame of a drag. */
function Answer({ note }: { note: Note }): VNode | null {
  const remedy =
    isDragging.value || problem.value
      ? undefined
      : findRemedy(note, settings.value, theme.value, attempt.value);
  if (!remedy) return null;
  return (
    <div class="answer">
      <code>{describe(remedy)}</code>
      {isEditable && (
        <button
          type="button"
          class="button"
          aria-label={`Apply ${describe(remedy)}`}
          onClick={() => apply(remedy)}
        >
          Apply
        </button>
      )}
    </div>
  );
}

/** Each hex color in a message gets a swatch. */
const Message = ({ text }: { text: string }): VNode => (
  <p>
    {text.split(/(#[\da-f]{6}\b)/).map((part, place) =>
      place % 2 ? (
        <code key={place}>
          <i class="dot" style={`background:${part}`} />
          {part}
        </code>
      ) : (
        part
      ),
    )}
  </p>
);

export function NotesView(): VNode {
  const { notes } = theme.value;
  return (
    <>
      <Lead
        title="The solver's notes"
        about="What it had to change or could not reach, and the setting that would answer it."
      />
      {notes.length ? (
        <ul class="notes">
          {notes.map((note, place) => (
            <li key={place} class="panel">
              <i
                class="note-color"
                style={`background:${paint(colors.value[note.mode][note.token] ?? colors.value.light.brand)}`}
              />
              <h3>
                {titleOf(note.token)} <span>{MODE_TITLES[note.mode]} mode</span>
              </h3>
              <Message text={note.message} />
              <Answer note={note} />
            </li>
          ))}
        </ul>
      ) : (
        <div class="panel empty">
          <Icon name="done" />
          <h3>Nothing to report</h3>
          <p>The solver met the contract with your settings as they are.</p>
        </div>
      )}
    </>
  );
}
