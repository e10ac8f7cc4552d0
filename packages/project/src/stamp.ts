import { statOf } from "./paths";

/** Changes whenever a file does. A file that is gone has none. */
export function stampOf(file: string): string | undefined {
  const stats = statOf(file);
  return stats && `${stats.ino}:${stats.mtimeMs}:${stats.size}`;
}
