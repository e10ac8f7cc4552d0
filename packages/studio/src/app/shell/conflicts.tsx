/** @jsxImportSource preact */
import type { VNode } from "preact";
import { useState } from "preact/hooks";
import { showValue } from "../../print";
import { type Answers, answer, conflicts, isAnswered, keyOf, type Question, question } from "../state/sync";
import { Dialog } from "../ui/layout";

const SIDES = [
  ["mine", "The studio"],
  ["theirs", "The file"],
] as const;

/** Asks which value to keep, for each setting that changed both here and in the file. Neither is the default. */
export function ConflictDialog({ snapshot, saves }: Question): VNode {
  const [answers, setAnswers] = useState<Answers>({});
  const isReady = isAnswered(conflicts.value, answers);
  return (
    <Dialog title="Which do you want to keep?" onClose={() => (question.value = undefined)}>
      <p>
        These settings changed both here and in <code>{snapshot.file}</code>. All other changes, on both
        sides, are kept.
      </p>
      <div class="conflicts stack">
        {conflicts.value.map((conflict) => {
          const key = keyOf(conflict);
          return (
            <div key={key} role="radiogroup" aria-label={conflict.path.join(".")}>
              <b>{conflict.path.join(".")}</b>
              {SIDES.map(([side, title]) => (
                <label key={side}>
                  <input
                    type="radio"
                    name={key}
                    checked={answers[key] === side}
                    onChange={() => setAnswers({ ...answers, [key]: side })}
                  />
                  {title}: <code>{showValue(conflict[side])}</code>
                </label>
              ))}
            </div>
          );
        })}
      </div>
      <button
        type="button"
        class="button solid"
        aria-disabled={!isReady}
        onClick={() => isReady && answer(answers)}
      >
        {saves ? "Save" : "Reload"}
      </button>
    </Dialog>
  );
}
