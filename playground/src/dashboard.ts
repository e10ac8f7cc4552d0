import "./controls";
import "./overlays";
import "./ramps";
import "./tenants";

const rows = [...document.querySelectorAll<HTMLTableRowElement>("#deploys tbody tr")];

const search = document.querySelector("[type=search]") as HTMLInputElement;
search.addEventListener("input", () => {
  for (const row of rows) row.hidden = !row.textContent?.toLowerCase().includes(search.value.toLowerCase());
});

const domain = document.querySelector("[name=domain]") as HTMLInputElement;
domain.addEventListener("input", () => {
  const isTaken = domain.value === domain.defaultValue;
  domain.ariaInvalid = `${isTaken}`;
  (document.querySelector("#taken") as HTMLElement).hidden = !isTaken;
});
domain.form?.addEventListener("submit", (event) => {
  event.preventDefault();
  if (domain.ariaInvalid === "true") domain.focus();
});
