// Puts text colors that surely fail at seeded places in a copy of a project.
import { cpSync, mkdtempSync, realpathSync, symlinkSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { basename, join } from "node:path";
import type { Site } from "../../packages/check/src/model/source";
import { readText } from "../../packages/project/src";

/** A color near enough to a background for text of any size to fail. */
function failingOn(background: string): string {
  const [r, g, b] = [1, 3, 5].map((at) => Number.parseInt(background.slice(at, at + 2), 16));
  const shifted = [r, g, b].map((channel, i) =>
    Math.max(0, Math.min(255, channel + (r + g + b > 384 ? -24 - i : 24 + i))),
  );
  return `#${shifted.map((channel) => channel.toString(16).padStart(2, "0")).join("")}`;
}

/** An opening tag with one more class, or with a style where its classes are code. */
function withColor(source: string, { start, text, file }: Site, color: string): string {
  const isJsx = /\.[jt]sx?$/.test(file.path);
  const at = start + text.length;
  const [tag] = /^(?:[^>{"']|"[^"]*"|'[^']*'|\{(?:[^{}]|\{(?:[^{}]|\{[^{}]*\})*\})*\})*/.exec(
    source.slice(at),
  ) as RegExpExecArray;
  const insert = (offset: number, code: string): string =>
    source.slice(0, offset) + code + source.slice(offset);
  const literal = /\sclass(Name)?=["']/.exec(tag);
  if (literal) return insert(at + literal.index + literal[0].length, `text-[${color}]! `);
  if (!/[\s:]class/.test(tag)) return insert(at, ` ${isJsx ? "className" : "class"}="text-[${color}]!"`);
  return insert(at, isJsx ? ` style={{ color: "${color}" }}` : ` style="color: ${color}"`);
}

export function shuffled<T>(items: T[], seed: number): T[] {
  let state = seed;
  const random = (): number => {
    state = (Math.imul(state, 1664525) + 1013904223) >>> 0;
    return state;
  };
  return items
    .map((item) => [random(), item] as const)
    .sort(([a], [b]) => a - b)
    .map(([, item]) => item);
}

/** Gives the copy's folder. Each place comes with the background that the browser showed behind it. */
export function plant(root: string, places: [Site, background: string][]): string {
  const copy = realpathSync(mkdtempSync(join(tmpdir(), "hueproof-planted-")));
  cpSync(root, copy, {
    recursive: true,
    filter: (path) => !/^(node_modules|\.git|dist|\.next)$/.test(basename(path)),
  });
  symlinkSync(join(root, "node_modules"), join(copy, "node_modules"), "junction");
  for (const [site, background] of places.toSorted(([a], [b]) => b.start - a.start)) {
    const path = join(copy, site.file.name);
    writeFileSync(path, withColor(readText(path), site, failingOn(background)));
  }
  return copy;
}
