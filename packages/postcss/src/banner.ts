/** Shows a message at the top of the page, as Sass does. PostCSS has no way to open a dev server's overlay. */
export function banner(message: string): string {
  const text = `hueproof: ${message}`.replace(
    /[^\w .,:#-]/gu,
    (mark) => `\\${mark.codePointAt(0)?.toString(16)} `,
  );
  return `html::after {
  content: "${text}";
  position: fixed;
  inset: 0 0 auto;
  z-index: 2147483647;
  padding: 1rem;
  border-bottom: 3px solid #ff6b6b;
  background: #181818;
  color: #ffffff;
  font: 14px/1.5 ui-monospace, monospace;
  white-space: pre-wrap;
}
`;
}
