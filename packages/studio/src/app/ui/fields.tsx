/** @jsxImportSource preact */
import { type Rgb, readRgb, toHex, WHITE } from "@hueproof/core/color";
import type { VNode } from "preact";
import { useId, useRef, useState } from "preact/hooks";
import { checkedColor } from "../logic/paste";
import { useTyping } from "../state/typing";

interface TextFieldProps {
  label: string;
  value: string;
  class?: string;
  placeholder?: string;
  /** The id of a `<datalist>`. */
  list?: string;
  /** Whether the text is a view's own, and so nothing that a save should take. */
  isLocal?: boolean;
  /** Whether typing this text is enough, with no Enter. */
  isComplete?(text: string): boolean;
  /** What it throws shows under the field, and the text stays to be mended. */
  onCommit(text: string): void;
}

/** Commits on Enter or on leaving, and goes back on Escape. Its error is a sibling, for the parent to lay out. */
export function TextField({ label, value, isLocal, isComplete, onCommit, ...rest }: TextFieldProps): VNode {
  const id = useId();
  const input = useRef<HTMLInputElement>(null);
  const [typed, setTyped] = useState<{ text: string; over: string; error?: string }>();
  // A value that has changed by other means wins over what was being typed.
  const pending = typed?.over === value ? typed : undefined;
  const commit = (text: string): boolean => {
    try {
      if (text !== value) onCommit(text.trim());
      setTyped(undefined);
      return true;
    } catch (error) {
      setTyped({ text, over: value, error: (error as Error).message });
      return false;
    }
  };
  useTyping(!isLocal && pending !== undefined, () => {
    const isTaken = !pending || commit(pending.text);
    if (!isTaken) input.current?.focus();
    return isTaken;
  });
  return (
    <>
      <input
        {...rest}
        ref={input}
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

interface ColorFieldProps extends ColorProps {
  text: string;
  /** With it the field may be empty, and then hints at the color that is worked out. */
  onClear?(): void;
}

export const ColorField = ({ label, color, text, onChange, onClear }: ColorFieldProps): VNode => (
  <div class="color-field">
    <Well label={label} color={color} onChange={onChange} />
    <TextField
      class="mono"
      label={label}
      value={text}
      placeholder={onClear && toHex(color)}
      isComplete={(typed) => /^#[\da-f]{6}$/i.test(typed)}
      onCommit={(typed) => (onClear && !typed ? onClear() : onChange(checkedColor(typed)))}
    />
  </div>
);
