/** @jsxImportSource preact */
import type { ComponentChildren, VNode } from "preact";
import { useId } from "preact/hooks";

interface ChoiceProps<T extends string> {
  label: string;
  value: T | undefined;
  /** Each value with its title. A list's values are their own titles. */
  options: readonly T[] | Record<T, string>;
  onChange(value: T): void;
}

const entriesOf = <T extends string>(options: ChoiceProps<T>["options"]): [T, string][] =>
  Array.isArray(options)
    ? options.map((value) => [value, value])
    : (Object.entries(options) as [T, string][]);

export const titlesOf = <T extends string>(items: Record<T, { title: string }>): Record<T, string> =>
  Object.fromEntries(
    Object.entries<{ title: string }>(items).map(([key, { title }]) => [key, title]),
  ) as Record<T, string>;

/** Radio buttons, drawn as one bar. */
export function Segments<T extends string>({ label, value, options, onChange }: ChoiceProps<T>): VNode {
  const name = useId();
  return (
    <div class="segments" role="radiogroup" aria-label={label}>
      {entriesOf(options).map(([option, title]) => (
        <label key={option}>
          <input type="radio" name={name} checked={option === value} onChange={() => onChange(option)} />
          {title}
        </label>
      ))}
    </div>
  );
}

export function Select<T extends string>(props: ChoiceProps<T> & { caption?: ComponentChildren }): VNode {
  const { label, caption = label, value, options, onChange } = props;
  return (
    <label class="select">
      {caption && <span>{caption}</span>}
      <select
        aria-label={label}
        value={value}
        onChange={({ currentTarget }) => onChange(currentTarget.value as T)}
      >
        {entriesOf(options).map(([option, title]) => (
          <option key={option} value={option}>
            {title}
          </option>
        ))}
      </select>
    </label>
  );
}

interface ToggleProps {
  isOn: boolean;
  onChange(isOn: boolean): void;
  children: ComponentChildren;
}

export const Chip = ({ label, isOn, onChange, children }: ToggleProps & { label?: string }): VNode => (
  <button type="button" class="chip" aria-label={label} aria-pressed={isOn} onClick={() => onChange(!isOn)}>
    {children}
  </button>
);

export const Switch = ({ isOn, onChange, children }: ToggleProps): VNode => (
  <label class="check">
    <input class="switch" type="checkbox" checked={isOn} onChange={() => onChange(!isOn)} />
    {children}
  </label>
);
