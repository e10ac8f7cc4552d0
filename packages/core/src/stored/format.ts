// `hueproof:<version>:<length>:<checksum>:<JSON>`. Users keep these strings, so version 1 must always open:
// when Theme gains a field, give it a default here for the strings that lack it.
import { fail } from "../error";
import type { Theme } from "../theme/types";
import { checkTheme } from "./check";
import { crc32 } from "./checksum";

export const SIGNATURE = "hueproof:";
const VERSION = 1;
const HEADER = /^hueproof:1:(\d+):([\da-f]{8}):/;

/** Without these, the text is the same in any character set and cannot close a `<script>`. */
const UNSAFE = /[<\u007f-\uffff]/g;

const fieldsOf = ({ config, light, dark, themes, notes, conditions, output, contract }: Theme): Theme => ({
  config,
  light,
  dark,
  themes: Object.fromEntries(Object.entries(themes).map(([name, named]) => [name, fieldsOf(named)])),
  notes,
  conditions,
  output,
  ...(contract && { contract }),
});

/**
 * The theme as one line of ASCII, with all its values, so that a later solver never changes it.
 * @throws {HueproofError} for a theme that `deserializeTheme` would refuse.
 */
export function serializeTheme(theme: Theme): string {
  checkTheme(theme);
  const json = JSON.stringify(fieldsOf(theme)).replace(
    UNSAFE,
    (character) => `\\u${character.charCodeAt(0).toString(16).padStart(4, "0")}`,
  );
  return `${SIGNATURE}${VERSION}:${json.length}:${crc32(json)}:${json}`;
}

const damaged = (how: string): never => fail("invalid-value", "", `The stored theme ${how}`);

export function readStored(text: string): Theme {
  const version = Number(/^hueproof:(\d+):/.exec(text)?.[1]);
  if (version > VERSION) {
    fail(
      "unsupported",
      "",
      `The stored theme has format version ${version}, and this release reads up to ${VERSION}. Update hueproof.`,
    );
  }
  const [header, length, checksum] = HEADER.exec(text) ?? damaged("is cut short or altered in its header.");
  const json = text.slice(header.length);
  if (json.length < Number(length)) {
    damaged(
      `is cut short: it has ${text.length} of ${header.length + Number(length)} characters. Is its column or cookie too small?`,
    );
  }
  if (`${json.length}` !== length || crc32(json) !== checksum) {
    damaged("was altered: its checksum does not match. To change a theme, pass its config to createTheme.");
  }
  let theme: unknown;
  try {
    theme = JSON.parse(json);
  } catch {
    damaged("does not hold JSON.");
  }
  checkTheme(theme);
  return fieldsOf(theme);
}
