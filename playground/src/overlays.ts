// The menu, the dialog and the toast. Tideline has no server, so an action only says that it was taken.
const menu = document.querySelector("#menu") as HTMLElement;
const opener = document.querySelector("[popovertarget=menu]") as HTMLElement;
const dialog = document.querySelector("dialog") as HTMLDialogElement;
const toast = document.querySelector("#toast") as HTMLElement;

menu.addEventListener("beforetoggle", () => {
  const { bottom, right } = opener.getBoundingClientRect();
  Object.assign(menu.style, { top: `${scrollY + bottom}px`, left: `${scrollX + right}px` });
});

menu.addEventListener("click", () => menu.hidePopover());

document.querySelector("#delete")?.addEventListener("click", () => {
  // The dialog gives the focus back to where it was, and the menu will be gone.
  opener.focus();
  dialog.showModal();
});

for (const button of document.querySelectorAll<HTMLElement>("[data-toast]")) {
  button.addEventListener("click", () => {
    (toast.querySelector("p") as HTMLElement).textContent = button.dataset.toast ?? "";
    toast.hidden = false;
  });
}

toast.querySelector("button")?.addEventListener("click", () => {
  toast.hidden = true;
});
