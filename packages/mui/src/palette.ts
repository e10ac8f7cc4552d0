import { COLORS, faded, type Read } from "./colors";

/** MUI's elevations run from 0 to this. */
const HIGHEST = 24;

/**
 * One color scheme for both modes, as the variables follow the mode themselves. It fills in all that MUI would
 * otherwise work out for one mode alone.
 */
export function colorScheme(read: Read): object {
  const ink = (percent: number): string => faded(read("foreground"), percent);
  const inEachColor = (make: (role: string) => Record<string, string>, colors = COLORS): object =>
    Object.fromEntries(
      colors.flatMap(([color, role]) =>
        Object.entries(make(role)).map(([key, value]) => [color + key, value]),
      ),
    );
  const roles = COLORS.map(([color, role]) => [
    color,
    {
      main: read(role),
      light: read(`${role}-light`),
      dark: read(`${role}-hover`),
      contrastText: read(`${role}-foreground`),
      text: read(`${role}-text`),
      fill: read(role),
    },
  ]);
  const palette = {
    ...Object.fromEntries(roles),
    common: { background: read("surface"), onBackground: read("foreground") },
    background: { default: read("surface"), paper: read("surface-raised") },
    text: {
      primary: read("foreground"),
      secondary: read("foreground-muted"),
      disabled: ink(42),
      icon: read("foreground-muted"),
    },
    divider: read("border"),
    action: {
      active: read("foreground-muted"),
      hover: ink(6),
      hoverOpacity: 0.06,
      selected: ink(10),
      selectedOpacity: 0.1,
      focus: ink(12),
      focusOpacity: 0.12,
      activatedOpacity: 0.12,
      disabled: ink(30),
      disabledBackground: ink(12),
    },
    Alert: inEachColor(
      (role) => ({
        Color: read(`${role}-text`),
        IconColor: read(`${role}-border`),
        StandardBg: read(`${role}-soft`),
        FilledBg: read(role),
        FilledColor: read(`${role}-foreground`),
      }),
      COLORS.slice(2),
    ),
    // With no value for dark mode, the bar takes the one from the overrides.
    AppBar: { defaultBg: read("neutral-soft"), darkBg: "initial", darkColor: "initial" },
    Avatar: { defaultBg: read("foreground-muted") },
    Button: { inheritContainedBg: read("neutral-soft-hover"), inheritContainedHoverBg: read("neutral-soft") },
    Chip: {
      defaultBorder: read("border-strong"),
      defaultAvatarColor: read("surface"),
      defaultIconColor: read("foreground-muted"),
    },
    FilledInput: { bg: read("neutral-soft"), hoverBg: read("neutral-soft-hover"), disabledBg: ink(12) },
    Input: { autofillWebkitBoxShadow: `0 0 0 100px ${read("primary-soft")} inset` },
    LinearProgress: inEachColor((role) => ({ Bg: faded(read(role), 30) })),
    Skeleton: { bg: ink(12) },
    Slider: inEachColor((role) => ({ Track: faded(read(role), 38) })),
    SnackbarContent: { bg: read("foreground"), color: read("surface") },
    SpeedDialAction: { fabHoverBg: read("neutral-soft-hover") },
    StepConnector: { border: read("border-strong") },
    StepContent: { border: read("border-strong") },
    Switch: {
      defaultColor: "#fff",
      defaultDisabledColor: read("neutral-soft-hover"),
      ...inEachColor((role) => ({ DisabledColor: read(`${role}-soft-hover`) })),
    },
    TableCell: { border: read("border") },
    Tooltip: { bg: read("foreground") },
  };
  return {
    palette,
    opacity: { inputPlaceholder: 1, inputUnderline: 0.6, switchTrack: 0.5, switchTrackDisabled: 0.15 },
    // MUI lightens a raised paper in dark mode, under text that was not solved for it.
    overlays: Array(HIGHEST + 1).fill("none"),
  };
}
