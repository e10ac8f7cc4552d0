// The CSS that the shadcn preset ships. It finds components by their classes, which every version of them has.
import type { Preset } from "../config/types";

const SWITCH = '[role=switch][class*="bg-input"]';
const ON = ":is([aria-checked=true], [data-state=checked])";
const THUMB = '[class*="bg-background"]';

/** What no variable can say. These must beat the components' own utilities. */
export const shadcnRules = (): NonNullable<Preset["rules"]> => ({
  // At half strength only a near-black reaches 3:1, so the focus ring is solid.
  '[class*="ring-ring/"]': { "--tw-ring-color": "token(ring) !important" },
  '[class*="ring-ring/"][aria-invalid=true]': {
    "--tw-ring-color": "color-mix(in oklab, token(destructive) 25%, transparent) !important",
  },
  ':is([class*="ring-ring/"][aria-invalid=true], [class*="focus-visible:ring-destructive/"]):is(:focus-visible, [data-active=true])':
    { "--tw-ring-color": "token(destructive-border) !important" },
  // A ring of the fill's own color would only make the control look larger.
  ':is([class*="ring-ring/"], [class*="ring-destructive/"]):is([class*="bg-primary"], [class*="bg-destructive"]):not(input):focus-visible':
    { "--tw-ring-offset-width": "1px", "--tw-ring-offset-shadow": "0 0 0 1px token(background)" },
  ':focus-visible:not([class*="outline-"])': { "outline-color": "token(ring) !important" },
  // A fill has no contrast to spare for a faded label.
  [[60, 70, 75, 80, 85, 90].map((share) => `[class~="text-primary-foreground/${share}"]`).join(", ")]: {
    color: "token(primary-foreground) !important",
  },
  // Off is an outline and on is a fill, so that a light brand is not outweighed by a gray track.
  [`${SWITCH}:not(${ON})`]: {
    "border-color": "token(input) !important",
    "background-color": "token(input-background) !important",
  },
  [`${SWITCH}:not(${ON}) > ${THUMB}`]: {
    "background-color": "token(input) !important",
    "clip-path": "circle(36%)",
  },
  [`${SWITCH}${ON}`]: { "border-color": "token(primary-border) !important" },
  [`${SWITCH}${ON} > ${THUMB}`]: {
    "background-color": "token(primary-foreground) !important",
    "clip-path": "circle(44%)",
  },
  ":where([data-slot=progress-indicator], [data-slot=slider-range])": {
    "border-radius": "inherit",
    "box-shadow": "inset 0 0 0 1px token(primary-border)",
  },
});
