/** @jsxImportSource preact */
import type { VNode } from "preact";
import { useId, useLayoutEffect, useRef, useState } from "preact/hooks";
import { type Pasted, readPasted } from "../logic/paste";
import { useTyping } from "../state/typing";
import { Icon } from "../ui/icon";

interface AdderProps {
  title: string;
  label: string;
  placeholder: string;
  /** The names among them that are in use, about which the user is asked. */
  findTaken?(colors: Pasted[]): string[];
  /** What it throws shows under the box. */
  onAdd(colors: Pasted[], replaces: boolean): void;
}

/** A name that no token has: `stem-1`, or else `stem-2`, …. */
export function freeName(stem: string, taken: string[]): string {
  let nth = 1;
  while (taken.some((name) => `${name}-`.startsWith(`${stem}-${nth}-`))) nth++;
  return `${stem}-${nth}`;
}

/** A button that opens a box to paste colors into. */
export function Adder({ title, label, placeholder, findTaken, onAdd }: AdderProps): VNode {
  const id = useId();
  const [isOpen, setOpen] = useState(false);
  const [text, setText] = useState("");
  const [error, setError] = useState("");
  const [taken, setTaken] = useState<string[]>([]);
  const opener = useRef<HTMLButtonElement>(null);
  const box = useRef<HTMLTextAreaElement>(null);
  useLayoutEffect(() => {
    if (isOpen) box.current?.focus();
  }, [isOpen]);
  const close = (): void => {
    setOpen(false);
    setText("");
    setError("");
    setTaken([]);
    opener.current?.focus();
  };
  /** Says whether the colors were added. If not, there is an error or a question under the box. */
  const add = (answer?: string): boolean => {
    setError("");
    try {
      const colors = readPasted(text);
      const unasked = answer ? [] : (findTaken?.(colors) ?? []);
      setTaken(unasked);
      if (unasked.length) return false;
      onAdd(colors, answer === "replace");
      close();
      return true;
    } catch (thrown) {
      setError((thrown as Error).message);
      return false;
    }
  };
  const submit = (event: SubmitEvent): void => {
    event.preventDefault();
    add(event.submitter?.getAttribute("name") ?? undefined);
  };
  useTyping(text.trim() !== "", () => {
    box.current?.focus();
    return add();
  });
  return (
    <>
      <button
        ref={opener}
        type="button"
        class="button dashed"
        aria-expanded={isOpen}
        onClick={() => (isOpen ? close() : setOpen(true))}
      >
        <Icon name="plus" />
        {title}
      </button>
      {isOpen && (
        <form class="stack adder" onSubmit={submit} onKeyDown={({ key }) => key === "Escape" && close()}>
          <label for={id}>{label}</label>
          <textarea
            ref={box}
            id={id}
            class="mono"
            rows={3}
            spellcheck={false}
            placeholder={placeholder}
            aria-invalid={error !== ""}
            onInput={({ currentTarget }) => {
              setText(currentTarget.value);
              setTaken([]);
            }}
          />
          {error && (
            <p class="field-error" role="alert">
              {error}
            </p>
          )}
          {taken.length > 0 && (
            <p role="alert">The theme already has {new Intl.ListFormat("en").format(taken)}.</p>
          )}
          <div class="row">
            <button type="submit" name={taken.length ? "keep" : undefined} class="button">
              {taken.length ? "Keep both" : "Add"}
            </button>
            {taken.length > 0 && (
              <button type="submit" name="replace" class="button">
                Replace
              </button>
            )}
          </div>
        </form>
      )}
    </>
  );
}
