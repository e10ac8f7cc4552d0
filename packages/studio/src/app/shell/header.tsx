/** @jsxImportSource preact */
import type { VNode } from "preact";
import { changes, future, isEditable, past, redo, saved, undo } from "../state/draft";
import { studioMode } from "../state/skin";
import { linkToDraft, save } from "../state/sync";
import { hasTheme, problem } from "../state/theme";
import { copy } from "../state/toast";
import { typing } from "../state/typing";
import { Icon, IconButton } from "../ui/icon";
import { dialog } from "./dialogs";

const Logo = (): VNode => (
  <svg class="logo" viewBox="0 0 24 24" aria-hidden="true">
    <circle cx="12" cy="12" r="11" fill="var(--c-primary-border)" />
    <path d="M12 1a11 11 0 0 1 0 22z" fill="var(--c-foreground)" />
    <circle cx="12" cy="12" r="4.5" fill="var(--c-surface-raised)" />
  </svg>
);

function FileStatus(): VNode {
  const count = changes.value.length;
  return (
    <div class="file">
      <code>{saved.value?.file}</code>
      {count > 0 && (
        <button type="button" class="chip pending" onClick={() => (dialog.value = "changes")}>
          {count}
          <span class="wide-only">{count > 1 ? " changes" : " change"}</span>
        </button>
      )}
    </div>
  );
}

const History = (): VNode => (
  <>
    <IconButton icon="undo" label="Undo" isOff={!past.value.length} onClick={undo} />
    <IconButton icon="redo" label="Redo" isOff={!future.value.length} onClick={redo} />
    <hr />
  </>
);

const Save = (): VNode => (
  <button
    type="button"
    class="button solid"
    aria-disabled={!typing.value.length && (!changes.value.length || problem.value !== undefined)}
    aria-keyshortcuts="Control+S Meta+S"
    onClick={save}
  >
    Save
  </button>
);

export function Header(): VNode {
  const other = studioMode.value === "light" ? "dark" : "light";
  return (
    <header class="top">
      <h1>
        <Logo />
        <span class={isEditable ? "wide-only" : ""}>
          hueproof <span>{isEditable ? "studio" : "preview"}</span>
        </span>
      </h1>
      {isEditable && <FileStatus />}
      <div class="actions">
        {isEditable && <History />}
        <IconButton
          icon={other === "dark" ? "moon" : "sun"}
          label={`Switch to ${other} mode`}
          onClick={() => (studioMode.value = other)}
        />
        {isEditable && (
          <button
            type="button"
            class="button quiet"
            onClick={() => copy(linkToDraft(), "a link to this config")}
          >
            <Icon name="link" />
            <span class="wide-only">Copy link</span>
          </button>
        )}
        <button
          type="button"
          class="button quiet"
          aria-disabled={!hasTheme.value}
          onClick={() => (dialog.value = hasTheme.value ? "export" : undefined)}
        >
          <Icon name="download" />
          <span class="wide-only">Export</span>
        </button>
        {isEditable && <Save />}
      </div>
    </header>
  );
}
