// The CSS that the daisyUI preset ships.
import { controlled } from "../config/selectors";
import type { Preset } from "../config/types";
import { hasClass } from "./classes";

type Rules = NonNullable<Preset["rules"]>;

export const ROLES = ["primary", "secondary", "accent", "neutral", "info", "success", "warning", "error"];

/** daisyUI 5's built-in themes, but for light and dark. */
const GUESTS =
  "abyss acid aqua autumn black bumblebee business caramellatte cmyk coffee corporate cupcake cyberpunk dim " +
  "dracula emerald fantasy forest garden halloween lemonade lofi luxury night nord pastel retro silk sunset " +
  "synthwave valentine winter wireframe";

const anyClass = (...endings: string[]): string => `:is(${endings.map(hasClass).join(", ")})`;

const DISABLED = `${hasClass("btn-disabled")}, :disabled, [disabled], [aria-disabled=true]`;
const FILLED = `:hover, :active, :focus-visible, :checked, ${hasClass("btn-active")}, [aria-pressed=true], [aria-checked=true], [aria-current]:not([aria-current=false])`;

/** Soft, outline and link styles paint a role's fill as text. These rules give them its text color. */
function textRules(): Rules {
  const rules: Rules = {
    [`:where(${hasClass("btn")}, ${hasClass("badge")}, ${hasClass("alert")})`]: { "--hp-ink": "initial" },
  };
  for (const role of ROLES) {
    const text = `token(${role}-text)`;
    rules[`:where(${anyClass(`btn-${role}`, `badge-${role}`, `alert-${role}`)})`] = {
      "--hp-ink": text,
      "--btn-rest-fg": text,
      "--btn-soft-bg": "initial",
    };
    rules[`:where(${hasClass(`link-${role}`)})`] = { color: text };
    rules[`:where(${anyClass(`link-${role}`)}:hover)`] = {
      color: `color-mix(in oklab, ${text}, token(base-content) 35%)`,
    };
  }
  const ink = { color: "var(--hp-ink, token(base-content))" };
  for (const kind of ["alert", "badge"]) {
    const styles = ["soft", "outline", "dash"].map((style) => `${kind}-${style}`);
    const roles = ROLES.map((role) => `${kind}-${role}`);
    // With no prefix the whole name is known, so a style that waits for a variant, as in `md:badge-soft`, is left out.
    rules[`:where(:is(.${styles.join(", .")}, ${anyClass(...styles)}:not(.${kind}))${anyClass(...roles)})`] =
      ink;
  }
  // daisyUI's prefix renames `--btn-rest-fg` too, so there the color itself is set, while the button is at rest.
  const quiet = `${anyClass("btn-soft", "btn-outline", "btn-dash", "btn-ghost")}:not(.btn, ${DISABLED}, ${FILLED})`;
  rules[`:where(${quiet})`] = ink;
  rules[`:where(${quiet}${anyClass("btn-soft")}${anyClass("btn-neutral")})`] = {
    "background-color": "color-mix(in oklab, token(neutral) 8%, token(base-100))",
  };
  rules[`:where(:is(.btn-link, ${anyClass("btn-link")}:not(.btn)):not(${DISABLED}))`] = {
    color: "var(--hp-ink, token(primary-text))",
  };
  rules[
    `:where(${anyClass("validator")}:is(:user-invalid, :has(:user-invalid), [aria-invalid=true]) ~ ${anyClass("validator-hint")})`
  ] = {
    color: "token(error-text)",
  };
  return rules;
}

/** A field's edge is a fifth of the text's color, and its placeholder half. These raise them to 3:1 and 4.5:1. */
function fieldRules(): Rules {
  const prefixed = `:is(input, select, textarea, label)${anyClass("-input", "-select", "-textarea", "-checkbox", "-radio")}`;
  const field = `:is(.input, .select, .textarea, .checkbox, .radio, ${prefixed})`;
  const clear = "oklab(from token(base-content) l a b / 0)";
  return {
    // A floor on the opacity leaves alone the edge of a field that is colored, focused or invalid.
    [`:where(${field}:not([class*=-ghost], :disabled, :has(> :disabled), [type=radio]:checked))`]: {
      "border-color": `oklab(from var(--input-color, ${clear}) l a b / max(alpha, 0.5))`,
    },
    [`:where(${anyClass("input", "textarea")} > :enabled)::placeholder`]: {
      color: "inherit",
      opacity: "var(--hp-placeholder, 65%)",
    },
    // Its list has the field's own background, which the options must match.
    [`:where(${hasClass("select")}) :where(option, optgroup)`]: {
      "--color-surface-overlay": "token(base-100)",
    },
  };
}

/** Under one of daisyUI's own themes, its variables are left to it, and the tokens for text and surfaces follow them. */
function guestRules(): Rules {
  const among = (attribute: string): string =>
    `:is(${GUESTS.split(" ")
      .map((name) => `[${attribute}=${name}]`)
      .join(", ")})`;
  const byAttribute = `${among("data-theme")}:not(${controlled("light")}, ${controlled("dark")})`;
  const guest = `:is(${byAttribute}, :root:has([class*=theme-controller]:checked${among("value")})):not(:named-theme)`;
  const theirs = [
    "color-scheme",
    ...["100", "200", "300", "content"].map((name) => `--color-base-${name}`),
    ...ROLES.flatMap((role) => [`--color-${role}`, `--color-${role}-content`]),
    ...[
      "radius-selector",
      "radius-field",
      "radius-box",
      "size-selector",
      "size-field",
      "border",
      "depth",
      "noise",
    ].map((name) => `--${name}`),
  ];
  const standIns = [
    ["surface", "base-100"],
    ["surface-raised", "base-100"],
    ["surface-sunken", "base-200"],
    ["surface-overlay", "base-100"],
    ["surface-hover", "base-200"],
    ["primary-gradient", "primary"],
    ["border", "base-300"],
    ...["foreground", "foreground-muted", "foreground-subtle"].map((name) => [name, "base-content"]),
    ...ROLES.flatMap((role) => [
      [`${role}-text`, role],
      [`${role}-border`, role],
      [`${role}-foreground`, `${role}-content`],
    ]),
  ];
  return {
    [guest]: Object.fromEntries([
      ...theirs.map((name) => [name, "revert-layer"]),
      ...standIns.map(([name, other]) => [`--color-${name}`, `var(--color-${other})`]),
    ]),
  };
}

export const daisyRules = (): Rules => ({ ...textRules(), ...fieldRules(), ...guestRules() });
