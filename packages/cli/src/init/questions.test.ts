import { PassThrough } from "node:stream";
import { expect, test } from "vitest";
import { ask } from "./questions";

const [ENTER, DOWN, CONTROL_C] = ["\r", "\x1b[B", "\x03"];

/** Types each reply once the text before it has been printed. */
async function converse(given, replies) {
  const streams = { input: new PassThrough(), output: new PassThrough() };
  let printed = "";
  streams.output.on("data", (text) => {
    printed += text;
  });
  const answers = ask(given, streams);
  for (const [text, keys] of replies) {
    await expect.poll(() => printed, { timeout: 20_000 }).toContain(text);
    streams.input.write(keys);
  }
  return answers;
}

test("asks the four questions, and again for a color that is none", async () => {
  const answers = await converse({}, [
    ["Brand color", `blu${ENTER}`],
    ['Did you mean "blue"?', `e${ENTER}`],
    ["Harmony", DOWN + ENTER],
    ["Contrast", ENTER],
    ["Dark mode", DOWN + ENTER],
  ]);
  expect(answers).toEqual({ color: "blue", harmony: "analogous", contrast: "AAA", darkMode: "class" });
});

test("skips what is given, and gives nothing when canceled", async () => {
  expect(await converse({ color: "red", harmony: "square" }, [["Contrast", CONTROL_C]])).toBeUndefined();
});
