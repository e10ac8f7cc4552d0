import { signal } from "@preact/signals";

export const toast = signal("");

let timer: ReturnType<typeof setTimeout> | undefined;

/** Shows a line for a moment, which a screen reader reads out. */
export function announce(message: string): void {
  toast.value = message;
  clearTimeout(timer);
  timer = setTimeout(
    () => {
      toast.value = "";
    },
    2000 + 40 * message.length,
  );
}

/** `navigator.clipboard` is missing on plain HTTP, except at localhost. */
function copyByCommand(text: string): boolean {
  const write = (event: ClipboardEvent): void => {
    event.clipboardData?.setData("text/plain", text);
    event.preventDefault();
  };
  document.addEventListener("copy", write);
  const isDone = document.execCommand("copy");
  document.removeEventListener("copy", write);
  return isDone;
}

export async function copy(text: string, what = text): Promise<void> {
  let isDone = true;
  try {
    await navigator.clipboard.writeText(text);
  } catch {
    isDone = copyByCommand(text);
  }
  announce(isDone ? `Copied ${what}` : "The browser did not allow copying.");
}
