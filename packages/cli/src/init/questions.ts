import type { Readable, Writable } from "node:stream";
import { cancel, confirm, isCancel, select, text } from "@clack/prompts";
import type { Theme } from "@hueproof/core";
import { createTheme, HueproofError } from "@hueproof/core";
import { type Rgb, readRgb, WHITE } from "@hueproof/core/color";
import { HARMONIES } from "@hueproof/core/config";
import { colorDepth, paint } from "../terminal";
import { type Answers, DEFAULT_COLOR } from "./answers";
import { compare } from "./fitting";
import { swatch } from "./report";

interface Streams {
  input?: Readable;
  output: Writable;
}

/** What the app leaves open. */
export interface Open {
  keys: (keyof typeof CHOICES)[];
  /** Whether the app has colors, so that the default one is no answer. */
  hasColors?: boolean;
  /** The theme that some answers would give. */
  solve(answers: Answers): Theme;
}

/** Each question's choices, as `{ value: hint }`. */
const CHOICES = {
  harmony: Object.fromEntries(
    Object.entries(HARMONIES).map(([name, offsets]) => [
      name,
      offsets.map((turn) => `${turn}°`).join(" ") || "one hue",
    ]),
  ),
  contrast: { AAA: "7:1", AA: "4.5:1" },
  darkMode: {
    class: "only under class dark: for an app with no dark styles yet",
    auto: "follows the system, unless an element has class light or dark",
    media: "always follows the system",
    false: "no dark mode",
  },
};

const MESSAGES = { harmony: "Harmony", contrast: "Contrast", darkMode: "Dark mode" };

/** The ΔE by which a brand may move without a question. */
const NOTICEABLE = 2;

function faultIn(color: string | undefined): string | undefined {
  try {
    createTheme(color || DEFAULT_COLOR);
    return undefined;
  } catch (error) {
    if (error instanceof HueproofError) return error.message;
    throw error;
  }
}

/** The button that some answers give, and how far it is from the brand. */
function buttonOf(answers: Answers, { solve }: Open): { label: string; distance: number } {
  const theme = solve(answers);
  const brand: Rgb = readRgb(answers.color) & WHITE;
  const { after, distance } = compare(theme, "primary", "light", brand);
  const ink = compare(theme, "primary-foreground", "light", brand).after;
  const sample =
    colorDepth(process.stderr) < 8 ? "" : `${paint(" Button ", after, colorDepth(process.stderr), ink)} `;
  return {
    label: `${sample}${swatch(after)}, ${distance < 0.05 ? "your color" : `${distance.toFixed(1)} ΔE away`}`,
    distance,
  };
}

/** Where the default moves the brand, offers the settings that keep it nearer. */
async function askToKeep(answers: Answers, open: Open, streams: Streams): Promise<Answers | symbol> {
  const standard = buttonOf(answers, open);
  if (standard.distance <= NOTICEABLE || answers.label) return answers;
  const text = typeof answers.contrast === "string" ? answers.contrast : "AAA";
  const ways = ["natural", "auto"].map((label) => ({ ...answers, contrast: { text, label: "AA" }, label }));
  const options = [{ value: answers, ...standard, hint: `labels at ${text}` }];
  for (const value of ways) {
    const button = buttonOf(value, open);
    const { distance } = options[options.length - 1];
    if (distance > NOTICEABLE && button.distance < distance - 0.5)
      options.push({ value, ...button, hint: `labels at AA, label: "${value.label}"` });
  }
  if (options.length === 1) return answers;
  const message = `At this contrast, ${swatch(readRgb(answers.color) & WHITE)} must move. Which button do you want?`;
  return select({
    message,
    options: options.map(({ value, label, hint }) => ({ value, label: `${label}: ${hint}` })),
    ...streams,
  });
}

const canceled = (streams: Streams): undefined => void cancel("Nothing was written.", streams);

/** Asks for a new brand, and for what is neither given nor the app's. Gives nothing if the user cancels. */
export async function ask(
  given: Answers,
  open: Open,
  streams: Streams = { output: process.stderr },
): Promise<Answers | undefined> {
  const color =
    given.color ??
    (await text({
      message: "Brand color",
      ...(!open.hasColors && { placeholder: DEFAULT_COLOR, defaultValue: DEFAULT_COLOR }),
      validate: (typed) =>
        open.hasColors && !typed ? "This app has colors of its own. Which is its brand?" : faultIn(typed),
      ...streams,
    }));
  if (isCancel(color)) return canceled(streams);
  const answers = { ...given, color };
  for (const key of open.keys.filter((one) => !(one in given))) {
    const options = Object.entries(CHOICES[key]).map(([value, hint]) => ({ value, hint }));
    const answer = await select({ message: MESSAGES[key], options, maxItems: 7, ...streams });
    if (isCancel(answer)) return canceled(streams);
    answers[key] = answer;
  }
  const kept = await askToKeep(answers, open, streams);
  return typeof kept === "symbol" ? canceled(streams) : kept;
}

/** Gives nothing if the user cancels. */
export async function askToApply(
  streams: Streams = { output: process.stderr },
): Promise<boolean | undefined> {
  const answer = await confirm({ message: "Make these edits?", ...streams });
  return isCancel(answer) ? canceled(streams) : answer;
}
