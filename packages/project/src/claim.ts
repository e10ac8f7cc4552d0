import { accessSync, constants, mkdirSync, readdirSync, readFileSync, rmSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { isFile } from "./paths";
import { isAnotherRunning } from "./processes";

/**
 * Takes a folder for this process, unless another that is still running has it or is taking it. Each leaves its
 * own mark before it looks for the others', so of two that start at once at least one sees the other and gives way.
 */
export function claim(folder: string): boolean {
  const lock = join(folder, "owner");
  const ownerOf = (): number => (isFile(lock) ? Number(readFileSync(lock, "utf8")) : 0);
  mkdirSync(folder, { recursive: true });
  accessSync(folder, constants.W_OK);
  if (ownerOf() === process.pid) return true;
  const mark = join(folder, `claim-${process.pid}`);
  writeFileSync(mark, "");
  try {
    const rivals = readdirSync(folder).map((name) => Number(/^claim-(\d+)$/.exec(name)?.[1]));
    if (rivals.some(isAnotherRunning) || isAnotherRunning(ownerOf())) return false;
    writeFileSync(lock, `${process.pid}`);
    return true;
  } finally {
    rmSync(mark, { force: true });
  }
}
