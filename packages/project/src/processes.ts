export function isAnotherRunning(pid: number): boolean {
  try {
    return pid > 0 && pid !== process.pid && process.kill(pid, 0);
  } catch (error) {
    return (error as NodeJS.ErrnoException).code === "EPERM";
  }
}

const SIGNALS = ["SIGINT", "SIGTERM", "SIGHUP"] as const;
let isHolding = false;

/** Holds Ctrl+C back until the running code is done, so that it cannot leave a draft behind. */
export function holdSignals(): void {
  if (isHolding) return;
  isHolding = true;
  // A signal that the program listens for already waits.
  const held = SIGNALS.filter((signal) => !process.listenerCount(signal));
  const release = (): void => {
    for (const signal of held) process.off(signal, raise);
    isHolding = false;
  };
  const raise = (signal: NodeJS.Signals): void => {
    release();
    if (!process.listenerCount(signal)) process.kill(process.pid, signal);
  };
  for (const signal of held) process.on(signal, raise);
  // Between two immediates the event loop polls, which is when a signal is delivered.
  setImmediate(() => setImmediate(release));
}
