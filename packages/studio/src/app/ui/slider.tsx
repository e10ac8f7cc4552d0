/** @jsxImportSource preact */
import { clamp } from "@hueproof/core/color";
import type { ComponentChildren, VNode } from "preact";
import { useId } from "preact/hooks";

export interface SliderProps {
  label: string;
  value: number;
  range: readonly [min: number, max: number, step: number];
  /** The value as it reads. */
  text?: string;
  /** A CSS image for the track. */
  track?: string;
  onInput(value: number): void;
  children?: ComponentChildren;
}

export const percent = (share: number): string => `${Number((share * 100).toFixed(1))}%`;

export function Slider({
  label,
  value,
  range,
  text = `${value}`,
  track,
  onInput,
  children,
}: SliderProps): VNode {
  const id = useId();
  const [min, max, step] = range;
  return (
    <div class="slider">
      <label for={id}>{label}</label>
      {children}
      <span class="value">{text}</span>
      <input
        id={id}
        type="range"
        class={track && "painted"}
        min={min}
        max={max}
        step={step}
        value={value}
        aria-valuetext={text}
        style={`--share:${clamp((value - min) / (max - min))};${track ? `--track:${track}` : ""}`}
        onInput={({ currentTarget }) => onInput(currentTarget.valueAsNumber)}
      />
    </div>
  );
}
