// MUI paints a color's `main` as a fill, as text and as an outline. These overrides give the last two their own tokens.
import { byMode, COLORS, type Read } from "./colors";

interface Tokens {
  fill: string;
  label: string;
  text: string;
  edge: string;
}

export function components(read: Read): object {
  const tokensOf = (role: string): Tokens => ({
    fill: read(role),
    label: read(`${role}-foreground`),
    text: read(`${role}-text`),
    edge: read(`${role}-border`),
  });
  const [primary, error] = [tokensOf("primary"), tokensOf("danger")];

  /** A variant for each value of the prop `key` that names a color. */
  const byColor = (style: (tokens: Tokens) => object, props: object = {}, key = "color"): object => ({
    variants: COLORS.map(([color, role]) => ({
      props: { ...props, [key]: color },
      style: style(tokensOf(role)),
    })),
  });
  const asText = byColor(({ text }) => ({ color: text }));
  const selected = ({ text }: Tokens): object => ({ "&.Mui-selected": { color: text } });
  const checked = byColor(({ edge }) => ({
    "&:is(.Mui-checked, .MuiCheckbox-indeterminate):not(.Mui-disabled)": { color: edge },
  }));
  const underlined = byColor(({ edge }) => ({
    "&::after": { borderBottomColor: edge },
    "&.Mui-error::before, &.Mui-error::after": { borderBottomColor: error.edge },
  }));
  const overlay = { backgroundColor: read("surface-overlay") };

  const overrides: Record<string, object> = {
    MuiAppBar: {
      // As in MUI, the bar is a paper in dark mode. On its fill, the focus ring takes the label's color.
      root: {
        "--hp-focus": "var(--AppBar-color)",
        ...byColor(
          ({ fill, label }) => ({
            "--AppBar-background": byMode(fill, read("surface-raised")),
            "--AppBar-color": byMode(label, read("foreground")),
          }),
          { enableColorOnDark: false },
        ),
      },
    },
    MuiAutocomplete: { paper: overlay },
    MuiBottomNavigationAction: { root: selected(primary) },
    MuiButton: {
      root: byColor(({ text, edge }) => ({
        "--variant-textColor": text,
        "--variant-outlinedColor": text,
        "&, &:hover": { "--variant-outlinedBorder": edge },
      })),
    },
    MuiCheckbox: { root: checked },
    MuiChip: {
      root: byColor(({ text, edge }) => ({ color: text, borderColor: edge }), { variant: "outlined" }),
    },
    MuiCircularProgress: { root: byColor(({ edge }) => ({ color: edge })) },
    MuiDialog: { paper: overlay },
    MuiFilledInput: { root: underlined },
    MuiFormHelperText: { root: { "&.Mui-error": { color: error.text } } },
    MuiFormLabel: {
      root: byColor(({ text }) => ({
        "&.Mui-focused": { color: text },
        "&.Mui-error": { color: error.text },
      })),
      asterisk: { "&.Mui-error": { color: error.text } },
    },
    MuiIcon: { root: byColor(({ edge }) => ({ color: edge })) },
    MuiIconButton: { root: asText },
    MuiInput: { root: underlined },
    MuiInputBase: { input: { "&::placeholder": { color: read("foreground-subtle") } } },
    MuiLink: { root: byColor(({ edge }) => ({ "--Link-underlineColor": edge }), { underline: "always" }) },
    MuiOutlinedInput: {
      root: byColor(({ edge }) => ({
        "&.Mui-focused .MuiOutlinedInput-notchedOutline": { borderColor: edge },
        "&.Mui-error .MuiOutlinedInput-notchedOutline": { borderColor: error.edge },
      })),
      notchedOutline: { borderColor: read("border-strong") },
    },
    MuiPaginationItem: { root: byColor(selected, { variant: "outlined" }) },
    MuiPopover: { paper: overlay },
    MuiRadio: { root: checked },
    MuiSlider: { thumb: byColor(({ edge }) => ({ border: `1px solid ${edge}` })) },
    MuiSnackbarContent: { action: { "& :is(.MuiButton-text, .MuiIconButton-root)": { color: "inherit" } } },
    MuiStepIcon: {
      root: {
        color: read("foreground-muted"),
        "&.Mui-completed": { color: primary.edge },
        "&:not(.Mui-active) .MuiStepIcon-text": { fill: read("surface") },
      },
    },
    MuiStepLabel: { label: { "&.Mui-error": { color: error.text } } },
    MuiSvgIcon: { root: byColor(({ edge }) => ({ color: edge })) },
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
    MuiTooltip: { tooltip: { color: read("surface") } },
    MuiTypography: { root: asText },
  };
  return Object.fromEntries(
    Object.entries(overrides).map(([name, styleOverrides]) => [name, { styleOverrides }]),
  );
}
