// The CSS that the Bootstrap preset ships, for the colors that Bootstrap writes out and no variable reaches.
import type { Preset } from "../config/types";

type Rules = NonNullable<Preset["rules"]>;

export const ROLES = ["primary", "secondary", "success", "info", "warning", "danger"];

/** One step more specific than Bootstrap's own selector, so that the order of the stylesheets does not matter. */
const over = (...selectors: string[]): string => `:is(${selectors.join(", ")})[class]`;

const inEachRole = (...patterns: string[]): string[] =>
  patterns.flatMap((pattern) => ROLES.map((role) => pattern.replace("R", role)));

/** Bootstrap's variables for a component, from their last words. */
const variables = (component: string, values: Record<string, string>): Record<string, string> =>
  Object.fromEntries(Object.entries(values).map(([name, value]) => [`--bs-${component}-${name}`, value]));

/** A color that still obeys Bootstrap's opacity classes. */
const faded = (color: string, opacity: string): string =>
  `color-mix(in srgb, ${color} calc(var(--bs-${opacity}-opacity, 1) * 100%), transparent) !important`;

/** A role's text color, which differs inside `.bg-dark` and `.bg-light`. */
const textOf = (role: string): string => `var(--hp-${role}-ink, token(${role}-text))`;

const [FILL, LABEL] = ["token(primary)", "token(primary-foreground)"];

/** With a gap in the page's color, the ring shows on any background. */
const RING = "0 0 0 2px var(--bs-body-bg), 0 0 0 4px var(--hp-focus, token(ring))";

function buttonRules(): Rules {
  const rules: Rules = {};
  for (const role of ROLES) {
    rules[`.btn-${role}, .btn-outline-${role}`] = {
      "--hp-fill": `token(${role})`,
      "--hp-hover": `token(${role}-hover)`,
      "--hp-active": `token(${role}-active)`,
      "--hp-label": `token(${role}-foreground)`,
      "--hp-edge": `token(${role}-border)`,
      "--hp-ink": textOf(role),
    };
  }
  const state = (name: string, text: string, background: string, edge = background): Record<string, string> =>
    variables("btn", {
      [`${name}color`]: `var(--hp-${text})`,
      ...(background && { [`${name}bg`]: `var(--hp-${background})` }),
      [`${name}border-color`]: `var(--hp-${edge})`,
    });
  return {
    ...rules,
    [over(...inEachRole(".btn-R"))]: {
      ...state("", "label", "fill"),
      ...state("hover-", "label", "hover"),
      ...state("active-", "label", "active"),
      ...state("disabled-", "label", "fill"),
      "--hp-on": "var(--hp-label)",
    },
    [over(...inEachRole(".btn-outline-R"))]: {
      ...state("", "ink", "", "edge"),
      ...state("hover-", "label", "fill"),
      ...state("active-", "label", "fill"),
      ...state("disabled-", "ink", "", "edge"),
    },
    [over(".btn-outline-light")]: variables("btn", {
      color: "var(--hp-on, var(--bs-light))",
      "border-color": "var(--hp-on, var(--bs-light))",
    }),
    [over(".btn")]: { "--bs-btn-focus-box-shadow": RING },
    [over(".btn-close")]: { "--bs-btn-close-focus-shadow": RING },
  };
}

/** `--hp-on` is the label of the fill that an element lies on. Markup asks for white there, which a light fill cannot take. */
function utilityRules(): Rules {
  const inks = (primary: string, step?: number): Record<string, string> =>
    Object.fromEntries(
      ROLES.map((role) => [
        `--hp-${role}-ink`,
        !step ? "initial" : `token(${role === "primary" ? primary : `${role}-${step}`})`,
      ]),
    );
  const links = (twin: string): Record<string, string> =>
    variables("link", {
      color: `rgb(var(--hp-${twin}-rgb))`,
      "color-rgb": `var(--hp-${twin}-rgb)`,
      "hover-color": `rgb(var(--hp-${twin}-rgb))`,
      "hover-color-rgb": `var(--hp-${twin}-rgb)`,
    });
  const grounds =
    '.card, .dropdown-menu, .modal-content, .offcanvas, .list-group-item, .alert, .toast, .table, [class*="bg-body"]';
  const [dark, light] = [".bg-dark, .bg-black, .text-bg-dark", ".bg-light, .bg-white, .text-bg-light"];
  const SOLID = ':not([class*="bg-opacity-"])';
  const rules: Rules = {
    [`:where(${grounds}, ${dark}, ${light})`]: { "--hp-on": "initial" },
    [`:where(${dark}, ${light}) :where(${grounds})`]: { ...inks(""), ...links("link") },
    [`:where(${dark}):where(${SOLID})`]: { ...inks("link-on-dark", 300), ...links("link-on-dark") },
    [`:where(${light}):where(${SOLID})`]: { ...inks("link-on-light", 700), ...links("link-on-light") },
  };
  for (const role of ROLES) {
    rules[`:is(.bg-${role}, .text-bg-${role})${SOLID}`] = { "--hp-on": `rgb(var(--hp-on-${role}-rgb))` };
    // On a navbar the attribute only asks for light text, so the fill stays that of the page's mode.
    rules[`.bg-${role}[data-bs-theme]:not(:root)`] = {
      [`--bs-${role}-rgb`]: "inherit",
      [`--hp-on-${role}-rgb`]: "inherit",
    };
    rules[over(`.text-${role}`)] = { color: faded(textOf(role), "text") };
    // The doubled class also outranks Bootstrap's rule for a hovered link.
    rules[over(`.link-${role}.link-${role}`)] = { color: faded(textOf(role), "link") };
    rules[`${over(`.link-${role}.link-${role}`)}:not([class*="link-underline-"])`] = {
      "text-decoration-color": "currentcolor !important",
    };
    rules[`${over(`.link-${role}.link-${role}`)}[class*="link-underline-opacity"]`] = {
      "text-decoration-color": faded("currentcolor", "link-underline"),
    };
    rules[over(`.table-${role}`)] = {
      "--hp-stripe": `token(${role}-soft)`,
      ...variables("table", { bg: `token(${role}-soft-hover)`, "border-color": `token(${role}-line)` }),
    };
  }
  const fills = `:is(${inEachRole(".bg-R").join(", ")})${SOLID}`;
  const on = "var(--hp-on)";
  return {
    ...rules,
    [over(...inEachRole(".text-bg-R"))]: { color: "var(--hp-on, var(--bs-body-color)) !important" },
    [over(".text-white")]: { color: faded("var(--hp-on, #fff)", "text") },
    [over(".text-light")]: { color: faded("var(--hp-on, var(--bs-light))", "text") },
    [over(".text-white-50")]: { color: "var(--hp-on, #ffffff80) !important" },
    [over(".link-light.link-light")]: { color: faded("var(--hp-on, var(--bs-light))", "link") },
    [`${fills}:is(.text-dark, .text-black)`]: { color: `${on} !important` },
    [over(".badge")]: { "--bs-badge-color": "var(--hp-on, #fff)" },
    [`${fills}.progress-bar`]: { color: on },
    [`${fills}.navbar[class]`]: variables("navbar", {
      color: on,
      "hover-color": on,
      "active-color": on,
      "brand-color": on,
      "brand-hover-color": on,
      "disabled-color": `color-mix(in srgb, ${on} 50%, transparent)`,
    }),
    [`${fills}.navbar`]: { "--hp-focus": on },
    // With one color for every link, the present page is told by its weight.
    [`${fills}.navbar .nav-link.active`]: { "font-weight": 600 },
    [over(...inEachRole(".table-R"))]: variables("table", {
      color: "token(foreground)",
      ...Object.fromEntries(
        ["striped", "hover", "active"].flatMap((row) => [
          [`${row}-color`, "token(foreground)"],
          [`${row}-bg`, "var(--hp-stripe)"],
        ]),
      ),
    }),
  };
}

function componentRules(): Rules {
  const active = (component: string): Record<string, string> =>
    variables(component, { "active-color": LABEL, "active-bg": FILL, "active-border-color": FILL });
  /** Bootstrap draws these icons in fixed colors. As masks they take the text's. */
  const mask = (icon: string): Record<string, string> => ({
    background: "currentcolor",
    mask: `var(--bs-${icon}) center / contain no-repeat`,
  });
  return {
    '[data-bs-theme="dark"].light': { "color-scheme": "light" },
    [over(".card")]: { "--bs-card-bg": "token(surface-raised)" },
    [over(".modal")]: { "--bs-modal-bg": "token(surface-raised)" },
    [over(".dropdown-menu")]: variables("dropdown-link", { "active-color": LABEL, "active-bg": FILL }),
    ".dropdown-menu:not(.dropdown-menu-dark)": { "--bs-dropdown-header-color": "token(foreground-muted)" },
    [over(".nav-pills")]: variables("nav-pills-link", { "active-color": LABEL, "active-bg": FILL }),
    [over(".pagination")]: { ...active("pagination"), "--bs-pagination-focus-box-shadow": RING },
    [over(".list-group")]: active("list-group"),
    [over(".progress", ".progress-stacked")]: variables("progress-bar", { color: LABEL, bg: FILL }),
    [over(".accordion")]: { "--bs-accordion-btn-focus-box-shadow": RING },
    [over(".nav-link:focus-visible")]: { "box-shadow": RING },
    [over(".blockquote-footer")]: { color: "token(foreground-muted)" },
    [over(".navbar-toggler-icon")]: mask("navbar-toggler-icon-bg"),
    [`${over(".accordion-button.accordion-button")}::after`]: mask("accordion-btn-icon"),
  };
}

/** A gray that has 3:1 on a light page and on a dark one. */
const CHEVRON = `url("data:image/svg+xml,%3Csvg xmlns='http://www.w3.org/2000/svg' viewBox='0 0 16 16'%3E%3Cpath fill='none' stroke='%23808080' stroke-linecap='round' stroke-linejoin='round' stroke-width='2' d='M2.5 5.5 8 11l5.5-5.5'/%3E%3C/svg%3E")`;

function formRules(): Rules {
  const FIELDS = ".form-control, .form-select, .form-check-input";
  const inRole = (role: string, ring: string): Record<string, string> => ({
    "--hp-fill": `token(${role})`,
    "--hp-label": `token(${role}-foreground)`,
    "--hp-edge": `token(${ring})`,
  });
  const dot = (color: string, percent: number): string =>
    `radial-gradient(closest-side, ${color} ${percent - 4}%, transparent ${percent + 4}%)`;
  const TICKED = ".form-check-input[type=checkbox]:is(:checked, :indeterminate):not(.form-switch *)";
  const rules: Rules = {
    [`${FIELDS}, .input-group-text`]: {
      "--bs-border-color": "token(border-strong)",
      ...inRole("primary", "ring"),
    },
    ":is(.is-valid, .was-validated :valid)[class*=form-]": inRole("success", "success-border"),
    ":is(.is-invalid, .was-validated :invalid)[class*=form-]": inRole("danger", "danger-border"),
    [over(".form-control.form-control:focus", ".form-select:focus")]: {
      "border-color": "var(--hp-edge)",
      "box-shadow":
        "0 0 0 1px var(--hp-edge), 0 0 0 0.25rem color-mix(in srgb, var(--hp-edge) 25%, transparent)",
    },
    [over(".form-select.form-select")]: { "--bs-form-select-bg-img": CHEVRON },
    [over(".form-check-input.form-check-input:focus")]: {
      "border-color": "var(--hp-edge)",
      "box-shadow": RING,
    },
    [over(".form-check-input:checked", ".form-check-input[type=checkbox]:indeterminate")]: {
      "background-color": "var(--hp-fill)",
      "border-color": "var(--hp-edge)",
    },
    // The marks are white pictures, and must take the label's color.
    [TICKED]: { "background-image": "none" },
    [`${TICKED}::before`]: {
      content: '""',
      display: "block",
      height: "100%",
      background: "var(--hp-label)",
      mask: "var(--bs-form-check-bg-image) center / contain no-repeat",
    },
    [over(".form-check-input[type=radio]:checked")]: { "background-image": dot("var(--hp-label)", 50) },
    [over(".form-switch .form-check-input")]: {
      "background-image": dot("token(border-strong)", 75),
      "background-size": "calc(1em - 2px) 100%",
    },
    [over(".form-switch .form-check-input:checked")]: { "background-image": dot("var(--hp-label)", 75) },
    [over(".valid-tooltip")]: { color: "token(success-foreground)" },
    [over(".invalid-tooltip")]: { color: "token(danger-foreground)" },
  };
  // A browser drops a rule that names another browser's thumb.
  for (const thumb of ["::-webkit-slider-thumb", "::-moz-range-thumb"]) {
    rules[`${over(".form-range.form-range")}${thumb}`] = {
      "background-color": FILL,
      border: "1px solid token(primary-border)",
    };
    rules[`${over(".form-range:focus")}${thumb}`] = { "box-shadow": RING };
  }
  return rules;
}

export const bootstrapRules = (): Rules => ({
  ...buttonRules(),
  ...utilityRules(),
  ...componentRules(),
  ...formRules(),
});
