/** @jsxImportSource preact */

import type { Rgb } from "@hueproof/core/color";
import { betterLabel, toHex } from "@hueproof/core/color";
import type { ModeName } from "@hueproof/core/config";
import { computed, signal } from "@preact/signals";
import type { ComponentChildren, VNode } from "preact";
import { useId, useLayoutEffect, useRef } from "preact/hooks";
import { studioMode } from "../state/skin";
import { modes } from "../state/theme";
import { copy } from "../state/toast";
import { Segments } from "./choices";
import { Icon, IconButton } from "./icon";

export const MODE_TITLES = { light: "Light", dark: "Dark" };

/** Black or white, whichever reads better on a color. One of them always reaches 4.5:1. */
export const inkOn = (color: Rgb): string => toHex(betterLabel(color));

interface TitledProps {
  title: string;
  children?: ComponentChildren;
}

/** A view's heading, a line on what it shows, and its own controls. */
export const Lead = ({ title, about, children }: TitledProps & { about: ComponentChildren }): VNode => (
  <div class="lead">
    <div>
      <h2>{title}</h2>
      <p>{about}</p>
    </div>
    {children && <div class="tools">{children}</div>}
  </div>
);

/** The same content on each mode's page, side by side. */
export const Panes = ({
  name,
  children,
}: {
  name: string;
  children(mode: ModeName): ComponentChildren;
}): VNode => (
  <div class="panes">
    {modes.value.map((mode) => (
      <section key={mode} class="pane" data-mode={mode} aria-label={`${name} in ${mode} mode`}>
        {children(mode)}
      </section>
    ))}
  </div>
);

export const ModeTag = ({ mode }: { mode: ModeName }): VNode => (
  <span class="mode-tag">
    <Icon name={mode === "light" ? "sun" : "moon"} />
    {MODE_TITLES[mode]}
  </span>
);

const chosenMode = signal<ModeName | undefined>(undefined);

/** The mode of the views that show one at a time. */
export const shownMode = computed(
  (): ModeName => (modes.value.length > 1 ? (chosenMode.value ?? studioMode.value) : "light"),
);

export const ModeSwitch = (): VNode | false =>
  modes.value.length > 1 && (
    <Segments
      label="Mode"
      value={shownMode.value}
      options={MODE_TITLES}
      onChange={(next) => (chosenMode.value = next)}
    />
  );

/** Content that may overflow, and so needs a tab stop for the keyboard to scroll it. */
export const Scroller = ({ title, children }: TitledProps): VNode => (
  // biome-ignore lint/a11y/noNoninteractiveTabindex: a scrolling region must take focus (WCAG 2.1.1)
  <section class="scroller" tabIndex={0} aria-label={title}>
    {children}
  </section>
);

/** Unbroken, so that a line does not end at the hyphen in a class. */
const wordsOf = (text: string): VNode[] =>
  text.split(/(?<= )/).map((word, place) => <span key={place}>{word}</span>);

export const Code = ({
  title,
  text,
  wraps,
  children,
}: TitledProps & { text: string; wraps?: boolean }): VNode => (
  <div class="code">
    <div class="code-head">
      <span>{title}</span>
      <button
        type="button"
        class="button quiet"
        aria-label={`Copy ${title}`}
        onClick={() => copy(text, title)}
      >
        <Icon name="copy" />
        Copy
      </button>
      {children}
    </div>
    <Scroller title={title}>{wraps ? <pre class="wraps">{wordsOf(text)}</pre> : <pre>{text}</pre>}</Scroller>
  </div>
);

export function Dialog({ title, onClose, children }: TitledProps & { onClose(): void }): VNode {
  const dialog = useRef<HTMLDialogElement>(null);
  const id = useId();
  useLayoutEffect(() => {
    const opener = document.activeElement as HTMLElement | null;
    dialog.current?.showModal();
    // A browser gives the focus back when a dialog is closed, and not when it is removed.
    return () => queueMicrotask(() => opener?.focus());
  }, []);
  return (
    <dialog ref={dialog} aria-labelledby={id} closedby="any" onClose={onClose}>
      <div class="dialog-head">
        <h2 id={id}>{title}</h2>
        <IconButton icon="close" label="Close" onClick={() => dialog.current?.close()} />
      </div>
      {children}
    </dialog>
  );
}
