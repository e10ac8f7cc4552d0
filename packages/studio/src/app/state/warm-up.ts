import { audit, dataScale } from "@hueproof/core";
import { draft, isDragging } from "./draft";
import { solve } from "./theme";

/** How many rounds to run, and the most ms to spend on them. */
const [ROUNDS, BUDGET] = [30, 400];

/**
 * The solver runs several times slower until the engine has compiled it, which would fall on the first frames
 * of the first drag. So it is run on a few colors just after the page has loaded.
 */
export function warmUp(round = 0, spent = 0): void {
  if (round === ROUNDS || spent > BUDGET || isDragging.value) return;
  setTimeout(() => {
    const start = performance.now();
    const color = (round * 0x9e3779 + 0x4338ca) & 0xffffff;
    try {
      audit(solve({ ...draft.value, color, themes: undefined, format: undefined }));
    } catch {
      // A config that suits only some brands has still been run.
    }
    for (const type of ["categorical", "diverging"] as const)
      dataScale({ type, keys: [color], count: 6, on: "#fff" });
    warmUp(round + 1, spent + performance.now() - start);
  }, 10);
}
