import { drawControls } from "./controls";
import { drawTenants } from "./tenants";

drawControls(document.querySelector("#controls") as HTMLElement);
drawTenants(document.querySelector("#tenants") as HTMLElement);
