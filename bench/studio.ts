// The script time of each frame while the brand is dragged around the hue wheel, in every view of the studio.
// It is the page's thread time in Chromium's trace, so other work on the machine counts for little. Build first.
import { grab, openView, VIEWS } from "../e2e/studio/page";
import { withStudio } from "../e2e/studio/serve";
import { launchBrowser } from "../e2e/support/browser";

interface TraceEvent {
  name: string;
  tid: number;
  /** The start, the length and the thread's own time, in µs. */
  ts: number;
  dur?: number;
  tdur?: number;
  args: { data?: { type?: string } };
}

const BUDGET = 16;
const FRAMES = 90;

const CONFIGS = {
  default: { color: "#4338ca" },
  shadcn: { color: "#4338ca", presets: ["shadcn"], format: "oklch" },
};

/** Every way in which the page's script gets to run. Garbage collection during one of them counts. */
const SCRIPT = /^(EventDispatch|FunctionCall|RunMicrotasks|TimerFire|FireAnimationFrame)$/;

/** The ms of script from each pointer move to the next, in rising order. */
function scriptPerFrame(events: TraceEvent[]): number[] {
  const isMove = ({ name, args }: TraceEvent) =>
    name === "EventDispatch" && args.data?.type === "pointermove";
  const thread = events.find(isMove)?.tid;
  const script = events
    .filter(({ name, tid }) => tid === thread && SCRIPT.test(name))
    .sort((a, b) => a.ts - b.ts);
  const frames: number[] = [];
  let end = 0;
  for (const event of script) {
    if (event.ts < end) continue;
    end = event.ts + (event.dur ?? 0);
    if (isMove(event)) frames.push(0);
    if (frames.length) frames[frames.length - 1] += (event.tdur ?? event.dur ?? 0) / 1000;
  }
  if (frames.length < FRAMES) throw new Error(`The trace has ${frames.length} of ${FRAMES} frames.`);
  return frames.sort((a, b) => a - b);
}

const browser = await launchBrowser();
const rows: Record<string, string | number>[] = [];
for (const [name, config] of Object.entries(CONFIGS)) {
  await withStudio(config, async (address) => {
    const page = await browser.newPage({ viewport: { width: 1440, height: 900 } });
    await page.goto(address);
    // About as long as it takes a person to reach for a control.
    await page.waitForTimeout(1500);
    for (const view of VIEWS) {
      await openView(page, view);
      const moveTo = await grab(page, ".wheel", 0.5, 0.2);
      await browser.startTracing(page, { categories: ["devtools.timeline", "v8.execute"] });
      for (let frame = 1; frame <= FRAMES; frame++) {
        const angle = (frame / FRAMES) * 2 * Math.PI;
        await moveTo(0.5 + 0.44 * Math.sin(angle), 0.5 - 0.44 * Math.cos(angle));
      }
      const frames = scriptPerFrame(JSON.parse(String(await browser.stopTracing())).traceEvents);
      await page.mouse.up();
      const at = (share: number) => Number(frames[Math.round(share * (frames.length - 1))].toFixed(1));
      rows.push({ config: name, view, median: at(0.5), p95: at(0.95), worst: at(1) });
    }
    await page.close();
  });
}
await browser.close();

console.log(`Script time a frame in ms, over a drag of ${FRAMES} frames. The budget is ${BUDGET}.`);
console.table(rows);
