// Where the user's choice is kept: in storage, and with the option `cookie` in a cookie too.
import { DEFAULT_KEY, isMode, type Mode, pageState } from "./page";

export const storageKey = (): string => pageState().key ?? DEFAULT_KEY;

export function storage(): Storage | undefined {
  try {
    // Where storage is blocked, the getter throws in some browsers and the methods in others.
    localStorage.getItem(DEFAULT_KEY);
    return localStorage;
  } catch {
    return undefined;
  }
}

/** The choice in a `Cookie` header, if there is one. */
export function choiceInCookies(header: string, key: string): Mode | undefined {
  for (const cookie of header.split(";")) {
    const [name, value] = cookie.trim().split("=");
    if (name === key && isMode(value)) return value;
  }
}

/** Writes the cookie, for a year, if there is a choice to write; and gives the choice that it holds. */
function syncCookie(mode?: Mode): Mode | undefined {
  if (!pageState().cookie) return;
  try {
    const secure = location.protocol === "https:" ? ";secure" : "";
    // biome-ignore lint/suspicious/noDocumentCookie: the Cookie Store API is asynchronous, and needs https
    if (mode) document.cookie = `${storageKey()}=${mode};path=/;max-age=31536000;samesite=lax${secure}`;
    return choiceInCookies(document.cookie, storageKey());
  } catch {
    // A sandboxed frame has no cookies.
  }
}

/** Storage comes first, and renews the cookie, which Safari keeps for only a week. */
export function readChoice(): Mode | undefined {
  const stored = pageState().unsaved ?? storage()?.getItem(storageKey());
  if (!isMode(stored)) return syncCookie();
  syncCookie(stored);
  return stored;
}

export function saveChoice(mode: Mode): void {
  try {
    localStorage.setItem(storageKey(), mode);
    pageState().unsaved = undefined;
  } catch {
    pageState().unsaved = mode;
  }
  syncCookie(mode);
}
