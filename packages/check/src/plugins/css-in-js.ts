// Emotion, styled-components, Theme UI and MUI.
import type { Plugin } from "./plugin";

export const cssInJs: Plugin = { stylingProps: ["css", "sx"] };
