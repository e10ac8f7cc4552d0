// Changes the settings in a config file's text, and no other character of it.
import { type Manner, printKey, printValue } from "../print";
import type { Data, Language } from "../protocol";
import { Refusal } from "../refusal";
import { copyComments } from "./comments";
import { appendEntry, followsDash, removeEntry } from "./entries";
import { readJson } from "./json";
import { readScript } from "./script";
import { type Step, stepsBetween } from "./steps";
import { type Entry, isLiteral, marginAt, type Node, splice } from "./tree";
import { readYaml } from "./yaml";

const READERS: Record<Language, (text: string) => Node> = {
  script: readScript,
  json: readJson,
  yaml: readYaml,
};

const scalarsIn = (node: Node): Node[] =>
  node.kind === "scalar" ? [node] : node.entries.flatMap(({ value }) => scalarsIn(value));

function mannerOf(text: string, root: Node, language: Language): Manner {
  const quotes = scalarsIn(root).map(({ start }) => text[start]);
  const nested = root.isBlock
    ? root.entries.find(({ value }) => value.isBlock && value.kind === "object")?.value
    : root;
  return {
    language,
    quote: quotes.find((quote) => quote === '"' || quote === "'") ?? '"',
    indent: marginAt(text, nested?.entries[0]?.start ?? 0) || "  ",
    newline: /\r\n?|\n/.exec(text)?.[0] ?? "\n",
  };
}

function refuse({ path }: Step): never {
  throw new Refusal(
    "computed",
    `${path.join(".")} is computed or imported, so it is not the studio's to overwrite.`,
  );
}

const isOpen = ({ key }: Entry): boolean => key === undefined;

/** The entry that decides a key's value: its last one, unless a spread after it might set the key too. */
function entryFor(node: Node, key: string, step: Step): Entry {
  const entry = node.entries.findLast((candidate) => candidate.key === key || isOpen(candidate));
  return entry && !isOpen(entry) ? entry : refuse(step);
}

function replaceValue(text: string, parent: Node, entry: Entry, value: unknown, manner: Manner): string {
  const { start, end, isBlock } = entry.value;
  const quote = /['"]/.test(text[start]) ? text[start] : manner.quote;
  const isOnOwnLine = /(^|[\r\n])[ \t]*$/.test(text.slice(parent.start, entry.start));
  const printed = printValue(
    value,
    { ...manner, quote },
    isOnOwnLine ? marginAt(text, entry.start) : undefined,
  );
  if (isBlock && parent.kind === "object") return splice(text, entry.keyEnd, end, `: ${printed}`);
  return splice(text, start, end, start === end && text[start - 1] !== " " ? ` ${printed}` : printed);
}

/** The object or list that a step changes, and the entry whose value that is. */
function locate(root: Node, step: Step): { key: string; node: Node; holder?: [Node, Entry] } {
  let node = root;
  let holder: [Node, Entry] | undefined;
  for (const name of step.path.slice(0, -1)) {
    holder = [node, entryFor(node, name, step)];
    node = holder[1].value;
  }
  return { key: step.path[step.path.length - 1], node, holder };
}

/** Saves the comments in the text that a step is about to overwrite. */
function saveComments(text: string, root: Node, step: Step, manner: Manner): string {
  if (step.action !== "set" && step.action !== "remove") return text;
  const { key, node, holder } = locate(root, step);
  const entry = entryFor(node, key, step);
  const overwrite = (parent: Node, target: Entry): string => {
    const { start, end, isBlock } = target.value;
    return copyComments(
      text,
      target,
      [isBlock && parent.kind === "object" ? target.keyEnd : start, end],
      manner,
    );
  };
  if (step.action === "set") return overwrite(node, entry);
  if (node.isBlock && node.entries.length === 1 && holder) return overwrite(...holder);
  const next = node.entries[node.entries.indexOf(entry) + 1];
  const end = node.isBlock && next && followsDash(text, entry) ? next.start : entry.end;
  return copyComments(text, entry, [entry.start, end], manner);
}

function applyStep(text: string, root: Node, step: Step, manner: Manner): string {
  const { key, node, holder } = locate(root, step);
  if (node.kind !== "object" && node.kind !== "list") refuse(step);
  const namesakes = node.entries.filter((entry) => entry.key === key);
  if (step.action === "add" && !namesakes.length) return appendEntry(text, node, key, step.value, manner);

  const entry = entryFor(node, key, step);
  // A new name leaves an object's text as it is, so what is inside may be computed.
  if (!isLiteral(entry.value) && !(step.action === "rename" && entry.value.kind === "object")) refuse(step);
  if ("value" in step) return replaceValue(text, node, entry, step.value, manner);
  // With this entry gone, one that it hid would set the key.
  if (namesakes.length > 1 || node.entries.some(isOpen)) refuse(step);
  if (step.action === "rename") return splice(text, entry.start, entry.keyEnd, printKey(step.name, manner));
  if (!node.isBlock || node.entries.length > 1) return removeEntry(text, node, entry);
  // An empty block would be YAML's null.
  const empty = node.kind === "list" ? [] : {};
  return holder ? replaceValue(text, ...holder, empty, manner) : splice(text, node.start, node.end, "{}");
}

/**
 * The text of a file that holds `before`, edited to hold `after`.
 * @throws {Refusal} if a value that has to change is not a literal in this file.
 */
export function editConfig(text: string, language: Language, before: Data, after: Data): string {
  const read = READERS[language];
  const manner = mannerOf(text, read(text), language);
  return stepsBetween(before, after).reduce((edited, step) => {
    const saved = saveComments(edited, read(edited), step, manner);
    return applyStep(saved, read(saved), step, manner);
  }, text);
}
