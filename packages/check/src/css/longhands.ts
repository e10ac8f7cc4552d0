// The properties that bear on contrast, and the shorthands that set them.
import { splitAt } from "./value";

const PAINTING =
  /^(--|(color|background-(color|image|size|repeat|clip)|animation(-name|-fill-mode)?|(-webkit-)?backdrop-filter|-webkit-text-stroke(-width)?|opacity|display|visibility|font-(size|weight)|color-scheme|filter|mix-blend-mode|text-shadow|-webkit-text-fill-color)$)/;

/** These say what lies over what. */
const PLACING =
  /^(position|clip|clip-path|inset(-inline|-block)?|top|bottom|left|right|width|height|z-index|margin-top|grid-area|grid-row(-start)?|pointer-events)$/;

const NOT_A_COLOR =
  /^((no-)?repeat.*|center|top|bottom|left|right|cover|contain|fixed|scroll|none|\/|[\d.-].*|\w+-box)$/;

/** The properties that a declaration sets, with their values. */
export function longhands(name: string, value: string | undefined): [string, string | undefined][] {
  const property = name.startsWith("--") ? name : name.toLowerCase();
  if (property === "background") {
    const layers = splitAt(value ?? "", /,/).map((layer) =>
      splitAt(layer.replace(/\/(?![^(]*\))/g, " / "), /\s/),
    );
    const isImage = (word: string): boolean => /^(url|image-set|[\w-]*gradient)\(/.test(word);
    const each = (
      pick: (words: readonly string[]) => string | undefined,
      initial: string,
    ): string | undefined => value && layers.map((words) => pick(words) || initial).join();
    const sizeIn = (words: readonly string[]): string =>
      words.includes("/")
        ? words
            .slice(words.indexOf("/") + 1)
            .filter((word) => /^([\d.]|auto|cover|contain)/.test(word))
            .join(" ")
        : "";
    const color = layers.at(-1)?.find((word) => !NOT_A_COLOR.test(word) && !isImage(word));
    return [
      ["background-color", value && (color ?? "transparent")],
      ["background-image", each((words) => words.find(isImage), "none")],
      ["background-size", each(sizeIn, "auto")],
      ["background-repeat", each((words) => words.find((word) => word.includes("repeat")), "repeat")],
    ];
  }
  if (property === "font") {
    const size = value === "inherit" ? value : /(?:^|\s)([\d.]+(?:px|r?em|pt|%))/.exec(value ?? "")?.[1];
    return [
      ["font-size", size],
      [
        "font-weight",
        value === "inherit" ? value : size && (/\b(bold|[1-9]00)\s/.exec(value ?? "")?.[1] ?? "400"),
      ],
    ];
  }
  if (property === "all")
    return ["color", "background-color", "font-size", "font-weight"].map((one) => [one, value]);
  if (property === "cursor" && value === "not-allowed") return [[property, value]];
  if (property === "composes") return longhands("all", undefined);
  return PAINTING.test(property) || PLACING.test(property) ? [[property, value]] : [];
}
