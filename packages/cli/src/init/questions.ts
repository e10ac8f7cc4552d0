import type { Readable, Writable } from "node:stream";
import { cancel, intro, isCancel, outro, select, text } from "@clack/prompts";
import { createTheme, HueproofError } from "@hueproof/core";
import { HARMONIES } from "@hueproof/core/config";
import { type Answers, DEFAULTS } from "./answers";

/** Each question's choices, as `{ value: hint }`. */
const CHOICES = {
  harmony: Object.fromEntries(
    Object.entries(HARMONIES).map(([name, offsets]) => [
      name,
      offsets.map((turn) => `${turn}°`).join(" ") || "one hue",
    ]),
  ),
  contrast: { AAA: "7:1", AA: "4.5:1, which keeps every brand color exact" },
  darkMode: {
    auto: "follows the system, unless an element has class light or dark",
    class: "only under class dark: for an existing light-only app",
    media: "always follows the system",
    false: "no dark mode",
  },
};

const MESSAGES = { harmony: "Harmony", contrast: "Contrast", darkMode: "Dark mode" };

function faultIn(color: string | undefined): string | undefined {
  try {
    createTheme(color || DEFAULTS.color);
    return undefined;
  } catch (error) {
    if (error instanceof HueproofError) return error.message;
    throw error;
  }
}

/** Asks for what is not given. Gives nothing if the user cancels. */
export async function ask(
  given: Partial<Answers>,
  streams: { input?: Readable; output: Writable } = { output: process.stderr },
): Promise<Answers | undefined> {
  const answers = { ...DEFAULTS, ...given };
  intro("hueproof", streams);
  for (const key of ["color", "harmony", "contrast", "darkMode"] as const) {
    if (key in given) continue;
    const answer = await (key === "color"
      ? text({
          message: "Brand color",
          placeholder: DEFAULTS.color,
          defaultValue: DEFAULTS.color,
          validate: faultIn,
          ...streams,
        })
      : select({
          message: MESSAGES[key],
          options: Object.entries(CHOICES[key]).map(([value, hint]) => ({ value, hint })),
          ...streams,
        }));
    if (isCancel(answer)) {
      cancel("Nothing was written.", streams);
      return undefined;
    }
    answers[key] = answer;
  }
  outro("Done.", streams);
  return answers;
}
