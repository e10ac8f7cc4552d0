/** @jsxImportSource preact */
import type { Format } from "@hueproof/core";
import { FORMATS } from "@hueproof/core/color";
import { signal } from "@preact/signals";
import type { VNode } from "preact";
import { useState } from "preact/hooks";
import { setIn } from "../../changes";
import { printSnippet, showValue } from "../../print";
import { EXPORTS } from "../logic/exports";
import { changes, commit, draft, isEditable, saved } from "../state/draft";
import { question, refusal } from "../state/sync";
import { problem, solve, wholeTheme } from "../state/theme";
import { toast } from "../state/toast";
import { Segments, Select, titlesOf } from "../ui/choices";
import { Icon, IconButton } from "../ui/icon";
import { Code, Dialog } from "../ui/layout";
import { ConflictDialog } from "./conflicts";

export const dialog = signal<"export" | "changes" | undefined>(undefined);

const close = (): void => {
  dialog.value = undefined;
  refusal.value = undefined;
};

/** A modal dialog covers the page and hides it from a screen reader, so each has one of these too. */
const Toast = (): VNode => (
  <div class="toast" role="status">
    {toast.value && <p>{toast.value}</p>}
  </div>
);

function download(name: string, text: string): void {
  const href = URL.createObjectURL(new Blob([text], { type: "application/octet-stream" }));
  Object.assign(document.createElement("a"), { href, download: name }).click();
  setTimeout(() => URL.revokeObjectURL(href), 10_000);
}

function ExportDialog(): VNode {
  const [kind, setKind] = useState<keyof typeof EXPORTS>("css");
  const whole = wholeTheme.value;
  const [format, setFormat] = useState<Format>(whole.output.format);
  let files: [string, string][] = [];
  let error = "";
  try {
    files = Object.entries(
      EXPORTS[kind].files(format === whole.output.format ? whole : solve({ ...whole.config, format })),
    );
  } catch (thrown) {
    error = (thrown as Error).message;
  }
  return (
    <Dialog title="Export" onClose={close}>
      <div class="tools">
        <Segments label="Format" value={kind} options={titlesOf(EXPORTS)} onChange={setKind} />
        {isEditable && (
          <Select
            label="Notation"
            value={format}
            options={FORMATS}
            onChange={(next) => setFormat(next as Format)}
          />
        )}
      </div>
      {problem.value && <p class="hint">The config has an error, so this is the last good theme.</p>}
      {error && <p class="field-error">{error}</p>}
      <div class="files">
        {files.map(([name, text]) => (
          <Code key={name} title={name} text={text}>
            <button
              type="button"
              class="button"
              aria-label={`Download ${name}`}
              onClick={() => download(name, text)}
            >
              <Icon name="download" />
              <span class="wide-only">Download</span>
            </button>
          </Code>
        ))}
      </div>
      <Toast />
    </Dialog>
  );
}

const Snippet = (): VNode => (
  <Code title="Snippet" text={printSnippet(changes.value, saved.value?.language ?? "script")} />
);

const ChangesDialog = (): VNode => (
  <Dialog title="Unsaved changes" onClose={close}>
    <ul class="changes">
      {changes.value.map(({ path, before, after }) => (
        <li key={path.join(".")}>
          <b>{path.join(".")}</b>
          <code>
            <span>{showValue(before)} →</span> {showValue(after)}
          </code>
          <IconButton
            icon="reset"
            label={`Revert ${path.join(".")}`}
            onClick={() => commit(setIn(draft.value, path, before))}
          />
        </li>
      ))}
    </ul>
    {changes.value.length ? <Snippet /> : <p>The studio and the file agree.</p>}
    <Toast />
  </Dialog>
);

const RefusalDialog = ({ message }: { message: string }): VNode => (
  <Dialog title="Nothing was written" onClose={close}>
    <p>{message}</p>
    <p>You can make the change by hand:</p>
    <Snippet />
    <Toast />
  </Dialog>
);

export function Dialogs(): VNode {
  if (question.value) return <ConflictDialog {...question.value} />;
  if (refusal.value) return <RefusalDialog message={refusal.value.message} />;
  return dialog.value === "export" ? <ExportDialog /> : dialog.value ? <ChangesDialog /> : <Toast />;
}
