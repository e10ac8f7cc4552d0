/// <reference types="hueproof/client" />
import buildTheme, { onUpdate } from "virtual:hueproof";
import { createTheme, HueproofError, withColor } from "hueproof";
import { applyTheme, getMode, type Mode, onModeChange, setMode } from "hueproof/dom";

const MODES: Record<Mode, string> = { light: "Light", system: "System", dark: "Dark" };

/** Where a picked brand is kept, so that it carries from one page to the other. */
const PICKED = "playground-brand";

const MARKUP = `
  <p role="status" class="max-w-xs text-xs text-danger empty:hidden"></p>
  <button type="reset" class="button h-8 px-3 text-primary hover:bg-primary-soft" hidden>Reset</button>
  <label class="flex cursor-pointer items-center gap-2 font-medium text-foreground-muted">
    Brand
    <input type="color" class="size-8 cursor-pointer rounded-lg border border-border p-0.5 [&::-webkit-color-swatch]:rounded-[5px] [&::-webkit-color-swatch]:border-0 [&::-webkit-color-swatch-wrapper]:p-0" />
  </label>
  <div role="group" aria-label="Mode" class="flex rounded-lg bg-surface-sunken p-0.5">
    ${Object.entries(MODES)
      .map(
        ([mode, label]) =>
          `<button type="button" value="${mode}" class="button h-7 rounded-md px-3 text-foreground-muted hover:text-foreground aria-pressed:bg-surface-overlay aria-pressed:text-foreground aria-pressed:ring aria-pressed:ring-border">${label}</button>`,
      )
      .join("")}
  </div>`;

function wireModeToggle(parent: HTMLElement): void {
  const buttons = parent.querySelectorAll<HTMLButtonElement>("[role=group] button");
  const showMode = (): void => {
    for (const button of buttons) button.ariaPressed = `${button.value === getMode().mode}`;
  };
  for (const button of buttons) button.addEventListener("click", () => setMode(button.value as Mode));
  showMode();
  onModeChange(showMode);
}

function wireBrandPicker(parent: HTMLElement): void {
  const picker = parent.querySelector("input") as HTMLInputElement;
  const resetButton = parent.querySelector("[type=reset]") as HTMLButtonElement;
  const status = parent.querySelector("[role=status]") as HTMLElement;
  let undo: (() => void) | undefined;

  function pick(): void {
    try {
      // A fork of the build's config keeps its harmony, presets and format.
      const theme = createTheme(withColor(buildTheme.config, picker.value));
      undo?.();
      undo = applyTheme(theme);
      sessionStorage.setItem(PICKED, picker.value);
      resetButton.hidden = false;
      status.textContent = "";
    } catch (error) {
      if (!(error instanceof HueproofError)) throw error;
      status.textContent = error.message;
    }
  }

  function reset(): void {
    undo?.();
    sessionStorage.removeItem(PICKED);
    // The input takes hex only, whatever format the build has.
    picker.value = createTheme(buildTheme.config.color ?? buildTheme.light.brand).light.brand;
    if (document.activeElement === resetButton) picker.focus();
    resetButton.hidden = true;
    status.textContent = "";
  }

  picker.addEventListener("input", pick);
  resetButton.addEventListener("click", reset);
  // An edit of the config must show, so it ends the picker's override.
  onUpdate(reset);
  const picked = sessionStorage.getItem(PICKED);
  reset();
  if (!picked) return;
  picker.value = picked;
  pick();
}

const controls = document.querySelector("#controls") as HTMLElement;
controls.innerHTML = MARKUP;
wireModeToggle(controls);
wireBrandPicker(controls);
