// An install from git arrives without dist/, so build it. In a pnpm checkout, turbo does that.
import { execSync } from "node:child_process";
import { existsSync } from "node:fs";

const underPnpm = process.env.npm_config_user_agent?.startsWith("pnpm");
if (!underPnpm && !existsSync("dist")) execSync("npm run build", { stdio: ["ignore", 2, 2] });
