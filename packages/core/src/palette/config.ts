/** The config keys that the color toolkit serves. */
export type ToolkitConfig = Record<never, never>;
