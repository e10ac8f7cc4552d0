import { readdirSync, readFileSync } from "node:fs";
import { join } from "node:path";

/** The license of each package from which a bundle took one of `files`. */
export function licensesOf(files: string[]): string {
  const folders = files.flatMap(
    (file) => /^.*node_modules[\\/](@[^\\/]+[\\/])?[^\\/]+/.exec(file)?.[0] ?? [],
  );
  const notices = [...new Set(folders)].map((folder) => {
    const read = (file: string): string => readFileSync(join(folder, file), "utf8");
    const { name } = JSON.parse(read("package.json"));
    const license = readdirSync(folder).find((file) => /^licen[cs]e/i.test(file)) ?? "LICENSE";
    return `hueproof bundles parts of ${name}.\n\n${read(license).replaceAll("\r", "").trim()}\n`;
  });
  return notices.sort().join("\n");
}
