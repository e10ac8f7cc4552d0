/** @jsxImportSource preact */
import "./styles/base.css";
import "./styles/shell.css";
import "./styles/overlays.css";
import "./styles/buttons.css";
import "./styles/inputs.css";
import "./styles/controls.css";
import "./styles/sample.css";
import "./styles/swatches.css";
import "./styles/views.css";
import "./styles/findings.css";
import "./styles/narrow.css";
import { render } from "preact";
import { Dialogs } from "./shell/dialogs";
import { Header } from "./shell/header";
import { Sidebar } from "./shell/sidebar";
import { Stage } from "./shell/stage";
import { changes, isEditable, past, redo, setDragging, undo } from "./state/draft";
import { acceptDrops } from "./state/logo";
import { applySkin } from "./state/skin";
import { checkFile, openLink, save } from "./state/sync";
import { typing } from "./state/typing";
import { warmUp } from "./state/warm-up";
import { keepFocus } from "./ui/focus";

/** How often the page asks whether the config file has changed, in ms. */
const POLL = 1500;

function onShortcut(event: KeyboardEvent): void {
  if (!(event.ctrlKey || event.metaKey) || event.altKey) return;
  const key = event.key.toLowerCase();
  const target = event.target as HTMLElement;
  const isTyping = target.matches("textarea, [type=text]");
  if (key === "s") save();
  else if (isTyping || (key !== "z" && key !== "y")) return;
  else if (key === "y" || event.shiftKey) redo();
  else undo();
  event.preventDefault();
}

function startEditing(): void {
  openLink();
  addEventListener("hashchange", openLink);
  addEventListener("keydown", onShortcut);
  addEventListener(
    "pointerdown",
    ({ target }) =>
      (target as Element).closest(".sidebar :is([data-drag], [type=range])") && setDragging(true),
    true,
  );
  for (const type of ["pointerup", "pointercancel"]) addEventListener(type, () => setDragging(false));
  addEventListener(
    "beforeunload",
    (event) => ((changes.value.length && past.value.length) || typing.value.length) && event.preventDefault(),
  );
  addEventListener("focus", checkFile);
  setInterval(checkFile, POLL);
  acceptDrops();
  warmUp();
}

if (isEditable) startEditing();
applySkin();
const root = document.body.appendChild(document.createElement("div"));
keepFocus(root);
render(
  <div class={isEditable ? "studio" : "studio read-only"}>
    <Header />
    {isEditable && <Sidebar />}
    <Stage />
    <Dialogs />
  </div>,
  root,
);
