// The parts of a template that are not rendered: its scripts, its styles and what it links.
import type { Node } from "@babel/types";
import type { StyleBlock } from "../../model/program";
import { cssComments, type Span } from "../../model/source";
import { parseProgram } from "../jsx";
import { childrenOf } from "../nodes";
import { attributeOf, type Dialect, FRONT_MATTER, type Tag, textOf } from "./markup";

export class Blocks {
  readonly scripts: Node[] = [];
  /** Svelte's `<script module>`, and Vue's script beside a `<script setup>`. They run once for all instances. */
  readonly shared: Node[] = [];
  readonly styles: StyleBlock[] = [];
  /** The addresses of its `<link>` stylesheets, and of its scripts. */
  readonly links: string[] = [];
  readonly media = new Map<string, string>();

  constructor(
    private readonly dialect: Dialect,
    private readonly comments: Span[],
  ) {}

  /** Takes a `<script>`, a `<style>` or front matter. */
  add(tag: Tag): void {
    const [content] = tag.children;
    const language = textOf(tag, "lang");
    const has = (name: string): boolean => !!attributeOf(tag, name);
    const address = textOf(tag, "src");
    if (address) this.links.push(address);
    if (content?.type !== "text") return;
    if (tag.name === "style") {
      const isScoped = {
        html: false,
        vue: has("scoped") || has("module"),
        svelte: !has("global"),
        astro: !has("is:global") && !has("is:inline"),
      };
      const own =
        textOf(tag, "type") === "text/scss" ? "scss" : (language ?? "css").replace(/^p(ost)?css$/, "css");
      this.comments.push(...cssComments(content));
      this.styles.push({
        ...content,
        language: own,
        isScoped: isScoped[this.dialect],
        media: textOf(tag, "media"),
      });
    } else if (
      tag.name === FRONT_MATTER ||
      (/vue|svelte/.test(this.dialect) && !textOf(tag, "type")?.includes("json"))
    ) {
      const isShared = this.dialect === "vue" ? !has("setup") : has("module") || has("context");
      const program = parseProgram(content, language ?? (tag.name === "script" ? "js" : "ts"), this.comments);
      (isShared ? this.shared : this.scripts).push(...childrenOf(program));
    }
  }

  /** Takes what a `<link>` or a `<meta>` says of the page's styles. */
  addMetadata(tag: Tag): void {
    if (tag.name === "link" && textOf(tag, "rel") === "stylesheet") {
      const [address = "", media] = [textOf(tag, "href"), textOf(tag, "media")];
      this.links.push(address);
      // A stylesheet is loaded late by calling it one for print until it has arrived.
      if (media && !attributeOf(tag, "onload")) this.media.set(address, media);
    }
    const scheme = tag.name === "meta" && textOf(tag, "name") === "color-scheme" && textOf(tag, "content");
    if (scheme && /^[a-z ]+$/.test(scheme))
      this.styles.push({
        text: `@layer browser { :root { color-scheme: ${scheme} } }`,
        start: tag.start,
        language: "css",
        isScoped: false,
      });
  }
}
