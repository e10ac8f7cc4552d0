/** @jsxImportSource preact */
import type { ComponentChildren, VNode } from "preact";
import { getIn, type Path } from "../../changes";
import { isSet, reset, set } from "../state/settings";
import { modes, tuning } from "../state/theme";
import { Icon, IconButton } from "../ui/icon";
import { MODE_TITLES } from "../ui/layout";
import { Slider, type SliderProps } from "../ui/slider";

interface SectionProps {
  title: string;
  /** Shown beside the title. */
  summary?: string;
  children: ComponentChildren;
}

export const Section = ({ title, summary, children }: SectionProps): VNode => (
  <details class="section" open>
    <summary>
      <h2>{title}</h2>
      <span>{summary}</span>
      <Icon name="chevron" />
    </summary>
    <div class="stack">{children}</div>
  </details>
);

/** For a button that goes with its row: the focus moves to the section's heading first. */
export const keepFocusInSection = (): void =>
  document.activeElement?.closest("details")?.querySelector("summary")?.focus({ preventScroll: true });

/** Says so where a mode's own setting makes a control seem to do nothing. */
export function Overridden({ path }: { path: Path }): VNode | null {
  const names = modes.value.filter((mode) => getIn(tuning.value[mode], path) !== undefined);
  if (!names.length) return null;
  return (
    <p class="hint">
      {names.length > 1 ? "Each mode" : `${MODE_TITLES[names[0]]} mode`} has a value of its own.
    </p>
  );
}

interface SettingProps extends Omit<SliderProps, "onInput" | "value" | "text"> {
  path: Path;
  /** The value where the config has none. */
  standard: number;
  /** Whether the solver works `standard` out. */
  isAuto?: boolean;
  show(value: number): string;
}

/** A slider for a number in the config, with a way back to its default. */
export function Setting({ path, standard, isAuto, show, ...slider }: SettingProps): VNode {
  const value = getIn(tuning.value, path) as number | undefined;
  return (
    <>
      <Slider
        {...slider}
        value={value ?? standard}
        text={value === undefined && isAuto ? "Auto" : show(value ?? standard)}
        onInput={(next) => set(path, next)}
      >
        <IconButton
          icon="reset"
          label={`Reset ${slider.label.toLowerCase()}`}
          isOff={!isSet(path)}
          onClick={() => reset(path)}
        />
      </Slider>
      <Overridden path={path} />
    </>
  );
}
