/** @jsxImportSource preact */
import type { VNode } from "preact";

const CIRCLE = "M8 1.75a6.25 6.25 0 1 0 0 12.5 6.25 6.25 0 0 0 0-12.5";

/** Strokes on a 16 × 16 grid. */
const PATHS = {
  undo: "M5.5 3 2.5 6l3 3M2.5 6h7a3.75 3.75 0 0 1 0 7.5H7",
  redo: "m10.5 3 3 3-3 3m3-3h-7a3.75 3.75 0 0 0 0 7.5H9",
  link: "m6.25 9.75 3.5-3.5M7 4.5l1-1a3.18 3.18 0 0 1 4.5 4.5l-1 1M9 11.5l-1 1A3.18 3.18 0 0 1 3.5 8l1-1",
  download: "M8 2.5v7.5M5 7.25l3 3 3-3M2.75 11v2.25h10.5V11",
  copy: "M6 6h7.25v7.25H6zM10 3.75v-1H2.75V10h1",
  sun: "M8 5.25a2.75 2.75 0 1 0 0 5.5 2.75 2.75 0 0 0 0-5.5M8 1.5v1m0 11v1M1.5 8h1m11 0h1M3.4 3.4l.7.7m7.8 7.8.7.7m0-9.2-.7.7m-7.8 7.8-.7.7",
  moon: "M13.5 9.5A5.75 5.75 0 1 1 6.5 2.5a5 5 0 0 0 7 7",
  eye: "M1.5 8S4 3.5 8 3.5 14.5 8 14.5 8 12 12.5 8 12.5 1.5 8 1.5 8M8 6.25a1.75 1.75 0 1 0 0 3.5 1.75 1.75 0 0 0 0-3.5",
  picture: "M2.25 2.75h11.5v10.5H2.25zM2.25 11l3.5-3.5 5.5 5.75M9 10.5 10.75 9l3 2.75M10.5 5.75v.1",
  close: "m4.5 4.5 7 7m0-7-7 7",
  plus: "M8 3v10M3 8h10",
  reset: "M3 3v3h3M3.2 6A5.1 5.1 0 1 1 3.1 9.5",
  swap: "M3 5.5h10l-2.5-2.5M13 10.5H3l2.5 2.5",
  chevron: "m4.5 6.25 3.5 3.5 3.5-3.5",
  warning: "M8 2.25 1.75 13.25h12.5zM8 6.5v3m0 1.8v.1",
  info: `${CIRCLE}M8 7.5V11m0-6v.1`,
  stop: `${CIRCLE}M6 6l4 4m0-4-4 4`,
  done: `${CIRCLE}M5.5 8.25l1.75 1.75 3.25-3.75`,
};

export type IconName = keyof typeof PATHS;

export const Icon = ({ name }: { name: IconName }): VNode => (
  <svg class="icon" viewBox="0 0 16 16" aria-hidden="true">
    <path d={PATHS[name]} />
  </svg>
);

interface IconButtonProps {
  icon: IconName;
  label: string;
  /** It stays focusable, so that the keyboard keeps its place when the last Undo is used. */
  isOff?: boolean;
  onClick(): void;
}

export const IconButton = ({ icon, label, isOff, onClick }: IconButtonProps): VNode => (
  <button
    type="button"
    class="icon-button"
    aria-label={label}
    title={label}
    aria-disabled={isOff}
    tabIndex={isOff ? -1 : 0}
    onClick={onClick}
  >
    <Icon name={icon} />
  </button>
);
