/** @jsxImportSource preact */
import { type Rgb, readRgb, toHex, WHITE } from "@hueproof/core/color";
import type { VNode } from "preact";
import { useId, useState } from "preact/hooks";
import { checkedColor } from "../logic/paste";

interface TextFieldProps {
  label: string;
  value: string;
  class?: string;
  placeholder?: string;
  /** The id of a `<datalist>`. */
  list?: string;
  /** Whether typing this text is enough, with no Enter. */
  isComplete?(text: string): boolean;
  /** What it throws shows under the field, and the text stays to be mended. */
  onCommit(text: string): void;
}

/** Commits on Enter or on leaving, and goes back on Escape. Its error is a sibling, for the parent to lay out. */
export function TextField({ label, value, isComplete, onCommit, ...rest }: TextFieldProps): VNode {
  const id = useId();
  const [typed, setTyped] = useState<{ text: string; over: string; error?: string }>();
  // A value that has changed by other means wins over what was being typed.
  const pending = typed?.over === value ? typed : undefined;
  const commit = (text: string): void => {
    try {
      if (text !== value) onCommit(text.trim());
      setTyped(undefined);
    } catch (error) {
      setTyped({ text, over: value, error: (error as Error).message });
    }
  };
  return (
    <>
      <input
        {...rest}
        type="text"
        aria-label={label}
        aria-invalid={pending?.error !== undefined}
        aria-describedby={pending?.error && id}
        autocomplete="off"
        spellcheck={false}
        value={pending?.text ?? value}
        onInput={({ currentTarget: { value: text } }) =>
          isComplete?.(text) ? commit(text) : setTyped({ text, over: value })
        }
        onBlur={() => pending && !pending.error && commit(pending.text)}
        onKeyDown={({ key }) => {
          if (key === "Enter" && pending) commit(pending.text);
          if (key === "Escape") setTyped(undefined);
        }}
      />
      {pending?.error && (
        <p id={id} class="field-error" role="alert">
          {pending.error}
        </p>
      )}
    </>
  );
}

interface ColorProps {
  label: string;
  color: Rgb;
  onChange(color: string): void;
}

/** A swatch that opens the browser's own picker, which has an eyedropper. */
export const Well = ({ label, color, onChange }: ColorProps): VNode => (
  <input
    type="color"
    class="well"
    aria-label={`${label}, picker`}
    value={toHex(color & WHITE)}
    onInput={({ currentTarget }) => onChange(currentTarget.value)}
  />
);

/** A color as it was written, or in hex if that was not as text. */
export const writtenAs = (input: unknown): string =>
  typeof input === "string" ? input : toHex(readRgb(input));

export const ColorField = ({ label, color, text, onChange }: ColorProps & { text: string }): VNode => (
  <div class="color-field">
    <Well label={label} color={color} onChange={onChange} />
    <TextField
      class="mono"
      label={label}
      value={text}
      isComplete={(typed) => /^#[\da-f]{6}$/i.test(typed)}
      onCommit={(typed) => onChange(checkedColor(typed))}
    />
  </div>
);
