/** @jsxImportSource preact */
import type { ComponentChildren, VNode } from "preact";
import { past, saved, undo } from "../state/draft";
import { roleStyle } from "../state/skin";
import { linkProblem, newer, reload, revert } from "../state/sync";
import { hasTheme, problem } from "../state/theme";
import { Icon } from "../ui/icon";

interface BannerProps {
  title: string;
  detail: string;
  isWarning?: boolean;
  children?: ComponentChildren;
}

const Banner = ({ title, detail, isWarning, children }: BannerProps): VNode => (
  <div class="banner" role="alert" style={roleStyle(isWarning ? "warning" : "danger")}>
    <Icon name={isWarning ? "warning" : "stop"} />
    <p>
      <b>{title}</b> {detail}
    </p>
    {children}
  </div>
);

const Action = ({ title, onClick }: { title: string; onClick(): void }): VNode => (
  <button type="button" class="button" onClick={onClick}>
    {title}
  </button>
);

/** The banner goes with the error, so the focus moves to the button that does the same. */
function undoAndStay(): void {
  document.querySelector<HTMLElement>(".top [aria-label=Undo]")?.focus();
  undo();
}

export function Banners(): VNode {
  const file = newer.value;
  const unreadable = file ? file.error : saved.value?.error;
  return (
    <div class="banners">
      {unreadable && <Banner title="The config cannot be read." detail={unreadable} />}
      {file && !file.error && (
        <Banner isWarning title={`${file.file} has changed.`} detail="Save will add your edits to it.">
          <Action title="Reload and keep my edits" onClick={() => reload(file)} />
          <Action title="Reload and drop them" onClick={() => revert(file)} />
        </Banner>
      )}
      {linkProblem.value && (
        <Banner title="The link was not opened:" detail={linkProblem.value}>
          <Action title="Dismiss" onClick={() => (linkProblem.value = "")} />
        </Banner>
      )}
      {problem.value && !saved.value?.error && (
        <Banner
          title={hasTheme.value ? "Showing the last good theme." : "The config has an error."}
          detail={problem.value}
        >
          {past.value.length > 0 && <Action title="Undo the last edit" onClick={undoAndStay} />}
        </Banner>
      )}
    </div>
  );
}
