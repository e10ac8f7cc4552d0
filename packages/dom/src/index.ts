export { type ApplyOptions, applyTheme } from "./apply";
export { modeFromCookie } from "./cookie";
export { getMode, type ModeState, onModeChange, setMode, toggleMode } from "./mode";
export type { ModeScriptOptions } from "./options";
export type { Mode } from "./page";
export { modeScript } from "./script";
export { readToken } from "./token";
