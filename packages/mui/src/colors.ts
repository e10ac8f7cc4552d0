/** A token as CSS that reads its variable. */
export type Read = (token: string) => string;

/** MUI's colors, each with the role that it takes. */
export const COLORS = Object.entries({
  primary: "primary",
  secondary: "secondary",
  error: "danger",
  warning: "warning",
  info: "info",
  success: "success",
});

export const faded = (color: string, percent: number): string =>
  `color-mix(in srgb, ${color} ${percent}%, transparent)`;

/** A value that differs by the nearest mode, whether MUI or `setMode` has set it. */
export const byMode = (light: string, dark: string): string =>
  `var(--hp-light, ${light})var(--hp-dark, ${dark})`;
