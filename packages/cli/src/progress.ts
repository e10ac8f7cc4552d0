/** In milliseconds: a run shorter than the first shows nothing, and the line is redrawn at the second. */
const [DELAY, INTERVAL] = [1000, 100];

const ERASE = "\r\x1b[K";

/** One line on a terminal that says how far a long run has come. */
export class Progress {
  private next = performance.now() + DELAY;
  private isShown = false;

  show(step: string, done: number, total: number): void {
    if (!process.stderr.isTTY || performance.now() < this.next) return;
    this.next = performance.now() + INTERVAL;
    this.isShown = true;
    process.stderr.write(`${ERASE}${step}: ${done} of ${total}`);
  }

  clear(): void {
    if (this.isShown) process.stderr.write(ERASE);
  }
}
