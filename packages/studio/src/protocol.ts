// What passes between the studio's server and its page.
import type { Theme } from "@hueproof/core";

/** A config as plain data, which may not be valid. */
export type Data = Record<string, unknown>;

export type Language = "script" | "json" | "yaml";

/** The project's config as it stood at one moment. */
export interface Snapshot {
  /** The file's settings, with the plugin's inline options over them. */
  config: Data;
  /** Changes when the file does, or anything that it imports. */
  revision: string;
  /** The config file's path from the project's root. With `exists: false`, the one that a save would create. */
  file: string;
  exists: boolean;
  language: Language;
  /** Why the file could not be read. */
  error?: string;
}

export interface SaveRequest {
  revision: string;
  config: Data;
}

export type RefusalCode = "request" | "invalid" | "changed" | "computed" | "inline" | "file";

/** Why nothing was written. */
export interface RefusalBody {
  code: RefusalCode;
  message: string;
}

/** What a page starts from: a config to edit, or a solved theme to look at. */
export type Boot = { snapshot: Snapshot } | { theme: Theme };

export const BOOT_ID = "boot";
