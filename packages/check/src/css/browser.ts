import { readSheet, type Sheet } from "./sheet";

/** The colors of links and controls differ from one browser to the next, so they are ones that cannot be read. */
const CSS = `@layer browser {
  b, strong { font-weight: bolder }
  th, h1, h2, h3, h4, h5, h6 { font-weight: bold }
  h1 { font-size: 2em }
  h2 { font-size: 1.5em }
  h3 { font-size: 1.17em }
  h5, small, sub, sup { font-size: 0.83em }
  h6 { font-size: 0.67em }
  a[href], font { color: LinkText }
  button, input, select, textarea { color: FieldText; background-color: Field; font-size: 13.33px; font-weight: 400 }
  mark { color: CanvasText; background-color: Mark }
  dialog, [popover] { color: CanvasText; background-color: Canvas }
  [bgcolor], [background] { background-color: Mark }
}`;

let sheet: Sheet | undefined;

/** What a browser gives a tag. */
export function browserSheet(): Sheet {
  sheet ??= readSheet(CSS, { locate: () => undefined });
  return sheet;
}
