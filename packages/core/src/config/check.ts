// The shape of `check`. No theme depends on it, so `hueproof/lite` takes it unread.
import { choice, list, number, object, type Spec } from "./spec";

const level = (): Spec => choice("auto", "warn", "error", false);

/** A level alone stands for `{ level }`. */
export const checkSpec = (): Spec => ({
  type: "either",
  spread: ["level"],
  options: [
    level(),
    object({
      level: level(),
      minCoverage: number(0, 100),
      modes: list(choice("light", "dark"), 1, 2),
      transparent: list(
        {
          type: "text",
          pattern: /^(@[\w.-]+\/\*|(@[\w.-]+\/)?\w[\w./-]*)$/,
          expected: 'a package, such as "@acme/ui", or a scope, such as "@acme/*"',
        },
        0,
        1000,
      ),
    }),
  ],
});
