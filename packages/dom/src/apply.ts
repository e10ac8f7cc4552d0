import type { Theme } from "@hueproof/core";
import { fail, show } from "@hueproof/core/error";
import { defaultCss, hostCss, modeCss, SCOPE_ATTRIBUTE, scopeCss, treeCss } from "./css";
import { restyled } from "./page";
import { addSheet, isDocument, type Root } from "./sheets";
import { warnOfUnset } from "./unset";

export interface ApplyOptions {
  /** Adds the theme as a `<style>` with this nonce. Default: a constructed stylesheet, which needs none. */
  nonce?: string;
}

type Target = Element | ShadowRoot;

/** One call of `applyTheme`. */
interface Application {
  /** Puts the theme on its target, and returns what takes it off. */
  show(): () => void;
  /**
   * Set by its undo, with the application that it covered. Until then only the undo function holds that one,
   * so a caller who drops a thousand undo functions keeps no thousand themes in memory.
   */
  undone?: { covered?: Application };
}

/** The one theme that each target shows. */
const showing = new WeakMap<Target, { application: Application; hide(): void }>();

const isShadowRoot = (node: Node): node is ShadowRoot => node.nodeType === 11 && "host" in node;

function resolveTarget(target: Target | Document | undefined): Target {
  if (target === undefined && typeof document === "undefined") {
    fail("unsupported", "", "applyTheme needs a browser. On a server, put toCss(theme) in a <style>.");
  }
  // `null` is a query that found nothing, and must not theme the whole page.
  const node = target === undefined ? document : target;
  if (node && isDocument(node)) return node.documentElement;
  if (node && (node.nodeType === 1 || isShadowRoot(node))) return node;
  return fail("invalid-value", "element", `${show(node)} is not an element, a shadow root or a document.`);
}

function mark(element: Element, id: string): () => void {
  const before = element.getAttribute(SCOPE_ATTRIBUTE);
  element.setAttribute(SCOPE_ATTRIBUTE, id);
  return () => {
    if (element.getAttribute(SCOPE_ATTRIBUTE) !== id) return;
    if (before === null) element.removeAttribute(SCOPE_ATTRIBUTE);
    else element.setAttribute(SCOPE_ATTRIBUTE, before);
  };
}

/** Does all that can throw, so that a bad theme leaves the page as it was. */
function prepare(given: Theme, target: Target, nonce?: string): Application {
  const page = target.ownerDocument;
  const top = target.getRootNode();
  const root: Root = isShadowRoot(top) ? top : page;
  // In a shadow root, even a lean theme needs the rules for one.
  const theme =
    root !== page && given?.output?.lean === true
      ? { ...given, output: { ...given.output, lean: undefined } }
      : given;
  const isTree = target === root || target === page.documentElement;
  const { id, css } = isTree ? { id: undefined, css: treeCss(theme) } : scopeCss(theme);
  const modes = root !== page && modeCss(theme);
  const forHost = isShadowRoot(target) ? hostCss(theme) : "";
  return {
    show() {
      const removals = [addSheet(root, css + forHost, nonce)];
      if (modes) removals.push(addSheet(page, modes, nonce));
      if (id) removals.push(mark(target as Element, id));
      return () => {
        for (const remove of removals) remove();
      };
    },
  };
}

/** For each `selector`, an element that is in no tree and stands for all that match, so that they show one theme. */
const standIns = new Map<string, Element>();

/** The target and the application of a theme that its config confines. */
function prepareConfined(theme: Theme, selector: string, nonce?: string): [Target, Application] {
  const css = defaultCss(theme);
  const target = standIns.get(selector) ?? document.createElement("div");
  standIns.set(selector, target);
  return [target, { show: () => addSheet(document, css, nonce) }];
}

/** The first application, from this one down, that has not been undone. */
function standing(application: Application | undefined): Application | undefined {
  let next = application;
  while (next?.undone) next = next.undone.covered;
  return next;
}

function replace(target: Target, application: Application | undefined): void {
  showing.get(target)?.hide();
  if (application) showing.set(target, { application, hide: application.show() });
  else showing.delete(target);
  restyled(target.ownerDocument);
}

/**
 * Themes the page, an element or a shadow root, over the build's theme and in place of any applied there before.
 * With no element, a theme whose config has a `selector` goes where that says.
 * @returns a function that takes the theme off, and brings back the one that it replaced.
 * @throws {HueproofError} if the theme holds anything that is not safe in a stylesheet.
 */
export function applyTheme(
  theme: Theme,
  element?: Element | ShadowRoot | Document,
  { nonce }: ApplyOptions = {},
): () => void {
  const given = resolveTarget(element);
  const selector = element ? undefined : theme?.output?.selector;
  const [target, application] = selector
    ? prepareConfined(theme, selector, nonce)
    : [given, prepare(theme, given, nonce)];
  if (!selector) warnOfUnset(theme, isShadowRoot(given) ? given.host : given);
  const covered = showing.get(target)?.application;
  replace(target, application);
  return () => {
    application.undone = { covered: standing(covered) };
    if (showing.get(target)?.application === application) replace(target, application.undone.covered);
  };
}
