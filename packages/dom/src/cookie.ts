import { fail, show } from "@hueproof/core/error";
import { choiceInCookies } from "./choice";
import { checkKey } from "./options";
import { DEFAULT_KEY, type Mode } from "./page";

/**
 * The choice that the option `cookie` stored, from a request's `Cookie` header. With none it is `"system"`.
 * @throws {HueproofError} if the header is not text, or the key is not one that `modeScript` takes.
 */
export function modeFromCookie(header: string | null | undefined, key: string = DEFAULT_KEY): Mode {
  checkKey(key);
  if (header != null && typeof header !== "string") {
    fail("invalid-value", "header", `${show(header)} is not the text of a Cookie header.`);
  }
  return choiceInCookies(header ?? "", key) ?? "system";
}
