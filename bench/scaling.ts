// Memory over a million themes, and how time and memory grow with a config. It needs node --expose-gc.
import { type Config, createTheme, toCss } from "hueproof";
import { randomColors } from "../packages/core/test/samples";
import { race } from "./measure";

function heap(): number {
  (globalThis.gc as () => void)();
  return process.memoryUsage().heapUsed;
}

const colors = randomColors(3000);
const many = <T>(count: number, make: (i: number) => T): Record<string, T> =>
  Object.fromEntries(Array.from({ length: count }, (_, i) => [`n${i}`, make(i)]));

const GROWING: Record<string, [count: number, config: (count: number) => Partial<Config>]> = {
  roles: [5, (count) => ({ colors: many(count, (i) => colors[i]) })],
  tokens: [300, (count) => ({ tokens: many(count, (i) => ({ from: i ? `n${i - 1}` : "primary", hue: 1 })) })],
  themes: [100, (count) => ({ themes: many(count, (i) => ({ color: colors[i] })) })],
};

for (const [name, [count, config]] of Object.entries(GROWING)) {
  const solvers = [count, count * 10].map((size) => () => createTheme({ color: "#4338ca", ...config(size) }));
  const [small, large] = await race(
    9,
    solvers.map((solve) => () => toCss(solve())),
  );
  const [few, more] = solvers.map((solve) => {
    // What letting go of them frees, which leaves out the caches and the compiled code that solving makes.
    const kept = Array.from({ length: 30 }, solve);
    const holding = heap();
    kept.length = 0;
    return holding - heap();
  });
  console.log(
    `${count} → ${count * 10} ${name}: time × ${(large / small).toFixed(1)}, memory × ${(more / few).toFixed(1)}`,
  );
}

for (const charts of [5, 12]) {
  const start = performance.now();
  try {
    createTheme({ color: "#4338ca", charts, themes: many(1000, (i) => ({ color: colors[i] })) });
  } catch (error) {
    console.log((error as Error).message);
  }
  console.log(`1,000 themes with charts: ${charts}: ${Math.round(performance.now() - start)} ms`);
}

const sizes: string[] = [];
for (let count = 1; count <= 1_000_000; count++) {
  createTheme(Math.imul(count, 0x9e3779b1) >>> 8);
  if (count % 200_000 === 0 || count === 10_000) sizes.push(`${count}: ${(heap() / 1e6).toFixed(1)} MB`);
}
console.log(`Heap after so many themes: ${sizes.join(", ")}`);
