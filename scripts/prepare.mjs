// An install from git arrives without dist/, and `npm start` builds one without types.
// Under pnpm this is an install in a checkout, where the scripts build when they need to.
import { execSync } from "node:child_process";
import { existsSync } from "node:fs";

const underPnpm = process.env.npm_config_user_agent?.startsWith("pnpm");
if (!underPnpm && !existsSync("dist/index.d.ts")) execSync("npm run build", { stdio: ["ignore", 2, 2] });
