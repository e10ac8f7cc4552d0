// MUI paints a color's `main` as a fill, as text and as an outline. These overrides give the last two their own tokens.
import { byMode, COLORS, type Read } from "./colors";

interface Tokens {
  fill: string;
  hover: string;
  label: string;
  text: string;
  edge: string;
}

/** Styles, by component and slot. */
type Overrides = Record<string, Record<string, object>>;

const tokensOf = (read: Read, role: string): Tokens => ({
  fill: read(role),
  hover: read(`${role}-hover`),
  label: read(`${role}-foreground`),
  text: read(`${role}-text`),
  edge: read(`${role}-border`),
});

/** Gives a maker of variants: one for each value of the prop `key` that names a color. */
const variantsFor =
  (read: Read, colors: typeof COLORS) =>
  (style: (tokens: Tokens) => object, props: object = {}, key = "color"): object => ({
    variants: colors.map(([color, role]) => ({
      props: { ...props, [key]: color },
      style: style(tokensOf(read, role)),
    })),
  });

/** The overrides that read only the roles of `colors`, and so suit a page in any colors. */
export function roleOverrides(read: Read, colors: typeof COLORS): Overrides {
  const byColor = variantsFor(read, colors);
  const primary = tokensOf(read, "primary");
  const error = colors.some(([, role]) => role === "danger") ? tokensOf(read, "danger") : undefined;
  const asText = byColor(({ text }) => ({ color: text }));
  const asEdge = byColor(({ edge }) => ({ color: edge }));
  const selected = ({ text }: Tokens): object => ({ "&.Mui-selected": { color: text } });
  const invalid = { "&.Mui-error": { color: error?.text } };
  const checked = byColor(({ edge }) => ({
    "&:is(.Mui-checked, .MuiCheckbox-indeterminate):not(.Mui-disabled)": { color: edge },
  }));
  const underlined = byColor(({ edge }) => ({
    "&:not(.Mui-error)::after": { borderBottomColor: edge },
    "&.Mui-error::before, &.Mui-error::after": { borderBottomColor: error?.edge },
  }));
  return {
    MuiBottomNavigationAction: { root: selected(primary) },
    MuiButton: {
      root: byColor(({ text, edge, hover }) => ({
        "--variant-textColor": text,
        "--variant-outlinedColor": text,
        "&, &:hover": { "--variant-outlinedBorder": edge },
        "@media (hover: hover)": { "&:hover": { "--variant-containedBg": hover } },
      })),
    },
    MuiCheckbox: { root: checked },
    MuiChip: {
      root: byColor(({ text, edge }) => ({ color: text, borderColor: edge }), { variant: "outlined" }),
    },
    MuiCircularProgress: { root: asEdge },
    MuiFilledInput: { root: underlined },
    MuiFormHelperText: { root: invalid },
    MuiFormLabel: {
      root: byColor(({ text }) => ({ "&.Mui-focused:not(.Mui-error)": { color: text }, ...invalid })),
      asterisk: invalid,
    },
    MuiIcon: { root: asEdge },
    MuiIconButton: { root: asText },
    MuiInput: { root: underlined },
    MuiLink: { root: byColor(({ edge }) => ({ "--Link-underlineColor": edge }), { underline: "always" }) },
    MuiOutlinedInput: {
      root: byColor(({ edge }) => ({
        "&.Mui-focused:not(.Mui-error) .MuiOutlinedInput-notchedOutline": { borderColor: edge },
        "&.Mui-error .MuiOutlinedInput-notchedOutline": { borderColor: error?.edge },
      })),
    },
    MuiPaginationItem: { root: byColor(selected, { variant: "outlined" }) },
    MuiRadio: { root: checked },
    MuiSlider: { thumb: byColor(({ edge }) => ({ border: `1px solid ${edge}` })) },
    MuiStepLabel: { label: invalid },
    MuiSvgIcon: { root: asEdge },
    MuiSwitch: {
      root: byColor(({ edge }) => ({
        "& .Mui-checked:not(.Mui-disabled) .MuiSwitch-thumb": {
          boxSizing: "border-box",
          border: `1px solid ${edge}`,
        },
      })),
    },
    MuiTab: { root: byColor(selected, {}, "textColor") },
    MuiTabs: { indicator: byColor(({ edge }) => ({ backgroundColor: edge }), {}, "indicatorColor") },
    MuiToggleButton: { root: byColor(selected) },
    MuiTypography: { root: asText },
  };
}

/** The overrides for a page that has the theme's backgrounds and text too. */
function pageOverrides(read: Read): Overrides {
  const overlay = { paper: { backgroundColor: read("surface-overlay") } };
  return {
    MuiAppBar: {
      // As in MUI, the bar is a paper in dark mode. On its fill, the focus ring takes the label's color.
      root: {
        "--hp-focus": "var(--AppBar-color)",
        ...variantsFor(read, COLORS)(
          ({ fill, label }) => ({
            "--AppBar-background": byMode(fill, read("surface-raised")),
            "--AppBar-color": byMode(label, read("foreground")),
          }),
          { enableColorOnDark: false },
        ),
      },
    },
    MuiAutocomplete: overlay,
    MuiDialog: overlay,
    MuiInputBase: { input: { "&::placeholder": { color: read("foreground-subtle") } } },
    MuiOutlinedInput: { notchedOutline: { borderColor: read("border-strong") } },
    MuiPopover: overlay,
    MuiSnackbarContent: { action: { "& :is(.MuiButton-text, .MuiIconButton-root)": { color: "inherit" } } },
    MuiStepIcon: {
      root: {
        color: read("foreground-muted"),
        "&.Mui-completed": { color: read("primary-border") },
        "&:not(.Mui-active) .MuiStepIcon-text": { fill: read("surface") },
      },
    },
    MuiTooltip: { tooltip: { color: read("surface") } },
  };
}

export function components(read: Read): object {
  const [roles, page] = [roleOverrides(read, COLORS), pageOverrides(read)];
  return Object.fromEntries(
    Object.keys({ ...roles, ...page }).map((name) => [
      name,
      { styleOverrides: { ...roles[name], ...page[name] } },
    ]),
  );
}
