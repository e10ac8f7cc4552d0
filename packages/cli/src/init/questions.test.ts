import { PassThrough } from "node:stream";
import { createTheme } from "@hueproof/core";
import { expect, test } from "vitest";
import { ask, askToApply } from "./questions";

const [ENTER, DOWN, CONTROL_C] = ["\r", "\x1b[B", "\x03"];
const OPEN = { keys: ["harmony", "contrast", "darkMode"], solve: createTheme };

/** Types each reply once the text before it has been printed. */
async function converse(start, replies) {
  const streams = { input: new PassThrough(), output: new PassThrough() };
  let printed = "";
  streams.output.on("data", (text) => {
    printed += text;
  });
  const answers = start(streams);
  for (const [text, keys] of replies) {
    await expect.poll(() => printed, { timeout: 20_000 }).toContain(text);
    streams.input.write(keys);
  }
  return answers;
}

test("asks the four questions, and again for a color that is none", async () => {
  const answers = await converse(
    (streams) => ask({}, OPEN, streams),
    [
      ["Brand color", `blu${ENTER}`],
      ['Did you mean "blue"?', `e${ENTER}`],
      ["Harmony", DOWN + ENTER],
      ["Contrast", ENTER],
      ["Dark mode", DOWN + ENTER],
    ],
  );
  expect(answers).toEqual({ color: "blue", harmony: "analogous", contrast: "AAA", darkMode: "auto" });
});

test("shows both buttons for a brand that the default moves", async () => {
  const moved = createTheme("#635bff").light.primary;
  const answers = await converse(
    (streams) => ask({ color: "#635bff" }, { ...OPEN, keys: [] }, streams),
    [
      [moved, ""],
      ["#635bff, your color", DOWN + ENTER],
    ],
  );
  expect(createTheme(answers).light.primary).toBe("#635bff");
});

test("skips what is given, and gives nothing when canceled", async () => {
  const start = (streams) => ask({ color: "red", harmony: "square" }, OPEN, streams);
  expect(await converse(start, [["Contrast", CONTROL_C]])).toBeUndefined();
  expect(await converse(askToApply, [["Make these edits?", "n"]])).toBe(false);
});
