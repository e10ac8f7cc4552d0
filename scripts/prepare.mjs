// Builds dist/ for a tarball or an install from git, if it is missing or `npm start` has left it without types.
import { execSync } from "node:child_process";
import { existsSync } from "node:fs";

const { npm_config_user_agent: agent, npm_lifecycle_event: event } = process.env;
// In a checkout, pnpm runs this at every install, where the scripts build when they need to.
const isCheckoutInstall = agent?.startsWith("pnpm") && event === "prepare";
if (!isCheckoutInstall && !existsSync("dist/index.d.ts"))
  execSync("npm run build", { stdio: ["ignore", 2, 2] });
