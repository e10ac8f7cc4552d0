import type { Parts } from "./judge";

export interface Kit extends Parts {
  /** Its heading in docs/kits.md, whose files the app is built from. */
  heading: string;
  /** The files that differ in an app without hueproof. */
  without: Record<string, string>;
  /** Menus and dialogs: the selector of each, by the text of the button that opens it. */
  overlays?: Record<string, string>;
}

/** By preset, which is also the name of its page's folder in stacks/tools. */
export const KITS: Record<string, Kit> = {
  bootstrap: {
    heading: "Bootstrap",
    without: { "style.css": '@import "bootstrap/dist/css/bootstrap.css";' },
    controls: "a, button, input, select, tr",
    edges: ".form-control, .form-select, .form-check-input",
    marks:
      ".btn, .btn-close, .form-control, .form-select, .form-check-input, .nav-link, .page-link, .accordion-button",
    stock: [
      "13,110,253",
      "11,94,215",
      "10,88,202",
      "134,183,254",
      "110,168,254",
      "207,226,255",
      "5,44,101",
      "49,132,253",
    ],
  },
  mui: {
    heading: "MUI",
    without: {
      "style.css": "",
      "theme.ts": `import { createTheme } from "@mui/material/styles";
        export const theme = createTheme({ cssVariables: { colorSchemeSelector: "data" }, colorSchemes: { light: true, dark: true } });`,
    },
    overlays: { Dialog: ".MuiDialog-paper", Menu: ".MuiMenu-paper" },
    controls: "a, .MuiButtonBase-root, .MuiInputBase-root, tr",
    edges: ".MuiInputBase-root",
    marks:
      "button.MuiButtonBase-root, .MuiChip-clickable, .MuiMenuItem-root, .MuiListItemButton-root, .MuiInputBase-root, .MuiLink-root, .MuiSwitch-track, :is(.MuiCheckbox-root, .MuiRadio-root) svg:first-of-type",
    flags: {
      focused: {
        ".MuiButtonBase-root, .MuiLink-root": "Mui-focusVisible",
        ".MuiInputBase-root, .MuiFormLabel-root": "Mui-focused",
      },
    },
    stock: ["25,118,210", "21,101,192", "66,165,245", "144,202,249", "156,39,176", "206,147,216"],
  },
  heroui: {
    heading: "HeroUI",
    without: { "style.css": '@import "tailwindcss";\n@import "@heroui/styles";' },
    overlays: { Dialog: ".modal__dialog", Menu: ".dropdown__popover" },
    controls: "a, button, input, label, tr, [role=tab], [role=menuitem]",
    edges: ".input, .select__trigger, .checkbox__control, .radio__control, .switch__control",
    marks:
      ".button, .toggle-button, .select__trigger, .link, .input, [role=tab], [role=menuitem], .checkbox__control, .radio__control, .switch__control",
    flags: {
      hovered: { "[data-rac]": "data-hovered" },
      focused: { "[data-rac]": "data-focus-visible" },
      pressed: { "[data-rac]": "data-pressed" },
    },
    stock: ["4,133,247"],
  },
  "nuxt-ui": {
    heading: "Nuxt UI",
    without: { "style.css": '@import "tailwindcss";\n@import "@nuxt/ui";' },
    overlays: { Dialog: "[role=dialog]", Menu: "[role=menu]" },
    controls: "a, button, input, tr, [role=menuitem], [role=slider]",
    edges: "input[type=text], [role=combobox], [role=checkbox], [role=radio], [role=switch]",
    marks: "button, input[type=text], [role=slider]",
    flags: { hovered: { "[role=menuitem]": "data-highlighted" } },
    stock: ["0,201,80", "5,223,114"],
  },
};
