// Builds dist/ for a tarball, and for an install from git.
// The second runs `npm install` in its clone, which calls `preprepare`. `prepare` would do too, but npm counts that
// among the install scripts of the packed package.
import { execSync } from "node:child_process";
import { existsSync } from "node:fs";

const { npm_config_user_agent: agent, npm_lifecycle_event: event } = process.env;
// In a checkout, pnpm runs this at every install, where the scripts build when they need to.
const isCheckoutInstall = agent?.startsWith("pnpm") && event === "preprepare";
const build = existsSync("node_modules/tsup") ? "npm run build" : "node scripts/run.mjs build";
if (!isCheckoutInstall) execSync(build, { stdio: ["ignore", 2, 2] });
