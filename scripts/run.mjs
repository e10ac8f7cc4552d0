// Runs root scripts on a machine that has only Node: fetches the pinned pnpm, installs, then runs them.
import { spawnSync } from "node:child_process";
import { readFileSync } from "node:fs";

const { packageManager } = JSON.parse(readFileSync("package.json", "utf8"));
const env = { ...process.env, TURBO_TELEMETRY_DISABLED: "1", NEXT_TELEMETRY_DISABLED: "1" };
const steps = ["install --frozen-lockfile", ...process.argv.slice(2).map((name) => `run ${name}`)];

for (const step of steps) {
  const { status } = spawnSync(`npx --yes ${packageManager} ${step}`, { stdio: "inherit", shell: true, env });
  if (status !== 0) process.exit(status ?? 1);
}
