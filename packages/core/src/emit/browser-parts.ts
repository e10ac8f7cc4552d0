// What the browser paints by itself, and would paint in colors that do not read beside the theme's.
import type { Output } from "../theme/types";
import { colorOf } from "./names";
import type { Node } from "./sheet";

export function browserParts(output: Output): Node[] {
  // The share of a field's own text color at which a placeholder has 4.5:1 and still looks like one.
  const PLACEHOLDER = "65%";
  // An option with colors of its own is left alone, and so is a list that lies in the page and takes its field's.
  const option = "select:not([multiple], [size]) :is(option, optgroup):not([class], [style])";
  return [
    [
      "::placeholder",
      [
        ["color", `color-mix(in oklab, currentcolor var(--hp-placeholder, ${PLACEHOLDER}), transparent)`],
        ["opacity", "1"],
      ],
    ],
    [
      `:where(dialog, [popover], ${option})`,
      [
        ["background-color", colorOf("surface-overlay", output)],
        ["color", colorOf("foreground", output)],
      ],
    ],
    [`:where(${option}:disabled)`, [["color", colorOf("foreground-subtle", output)]]],
    [":where(dialog)::backdrop", [["background-color", colorOf("scrim", output)]]],
  ];
}
