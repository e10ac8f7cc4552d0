export type ErrorCode =
  | "invalid-color"
  | "invalid-value"
  | "invalid-name"
  | "unknown-key"
  | "unknown-token"
  | "cycle"
  | "limit"
  | "contrast"
  | "unsupported"
  | "file";

/** Bad input, or settings that make a promised pair impossible. */
export class HueproofError extends Error {
  override name = "HueproofError";
  declare code: ErrorCode;
  /** The setting at fault, such as `colors.cta.from`. Empty when it is the input as a whole. */
  declare path: string;
  /** The config file, when the setting came from one. */
  declare file?: string;

  constructor(code: ErrorCode, path: string, message: string) {
    super(path ? `${path}: ${message}` : message);
    this.code = code;
    this.path = path;
  }
}

export function fail(code: ErrorCode, path: string, message: string): never {
  throw new HueproofError(code, path, message);
}

/** A user's value as a message quotes it. */
export function show(value: unknown): string {
  let text = typeof value as string;
  try {
    text = (text === "number" ? null : JSON.stringify(value)) ?? String(value);
  } catch {
    // A circular object or a bigint is named by its type.
  }
  return text.length > 60 ? `${text.slice(0, 60)}…` : text;
}
