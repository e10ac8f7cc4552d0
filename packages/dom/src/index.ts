export { type ApplyOptions, applyTheme } from "./apply";
export { getMode, type Mode, type ModeState, onModeChange, setMode, toggleMode } from "./mode";
export type { ModeScriptOptions } from "./options";
export { modeScript } from "./script";
