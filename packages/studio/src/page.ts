// The studio as one HTML document. It holds its script and styles, so it works offline and from a file.
import { createHash } from "node:crypto";
import { asset } from "./assets";
import { BOOT_ID, type Boot } from "./protocol";

/** The page runs its own script only, reaches no other server, and cannot be framed to steal a click on Save. */
export function pagePolicy(): string {
  const hash = createHash("sha256").update(asset("js")).digest("base64");
  return `default-src 'none'; script-src 'sha256-${hash}'; style-src 'unsafe-inline'; img-src data:; connect-src 'self'; base-uri 'none'; form-action 'none'; frame-ancestors 'none'`;
}

/** `fallback` is markup for a browser that runs no script. */
export function renderPage(boot: Boot, fallback = "The studio needs JavaScript."): string {
  return `<!doctype html>
<html lang="en">
<head>
<meta charset="utf-8">
<meta name="viewport" content="width=device-width, initial-scale=1">
<meta name="color-scheme" content="light dark">
<title>hueproof ${"theme" in boot ? "preview" : "studio"}</title>
<link rel="icon" href="data:,">
<style>${asset("css")}</style>
</head>
<body>
<noscript>${fallback}</noscript>
<script type="application/json" id="${BOOT_ID}">${JSON.stringify(boot).replaceAll("<", "\\u003c")}</script>
<script>${asset("js")}</script>
</body>
</html>
`;
}
