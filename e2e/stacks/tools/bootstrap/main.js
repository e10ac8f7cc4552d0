// Bootstrap's components, written as its documentation and real apps write them.
const ROLES = ["primary", "secondary", "success", "danger", "warning", "info"];
const each = (make, roles = ROLES) => roles.map(make).join(" ");
const row = (html) => `<div class="d-flex flex-wrap align-items-center gap-3">${html}</div>`;
const button = (style, text) => `<button type="button" class="btn btn-${style}">${text}</button>`;
const check = (type, label, { on = "checked", group = "", state = "" } = {}) =>
  `<label class="form-check ${group}"><input class="form-check-input ${state}" type="${type}" ${on}> ${label}</label>`;
const links = `<div class="navbar-nav flex-row gap-3"><a class="nav-link active" href="#">Home</a><a class="nav-link" href="#">Pricing</a></div>`;
const navbar = (classes, mode = "") =>
  `<nav class="navbar px-3 rounded ${classes}" ${mode}><a class="navbar-brand" href="#">Harbor</a>${links}</nav>`;
const nav = (style) =>
  `<div class="nav nav-${style} gap-2"><a class="nav-link active" href="#">Active</a><a class="nav-link" href="#">Link</a></div>`;

const first = `
  ${navbar("bg-primary", 'data-bs-theme="dark"')}
  ${row(each((role) => button(role, role)).replace("<button", '<button id="brand"'))}
  ${row(each((role) => button(`outline-${role}`, role)))}
  ${row(`${button("light", "light")} ${button("dark", "dark")} ${button("link", "link")} <a href="#">A link</a> <code>code</code> <mark>mark</mark>
    <span class="text-body-secondary">Muted</span> <span class="text-body-tertiary">Faint</span>`)}
  ${row(each((role) => `<a href="#" class="link-${role}">${role}</a>`))}
  ${row(each((role) => `<span class="badge text-bg-${role}">${role}</span>`))}
  ${row(each((role) => `<span class="badge bg-${role} ${/warning|info/.test(role) ? "text-dark" : ""}">${role}</span>`))}
  ${row(each((role) => `<span class="px-1 rounded text-${role} bg-${role} bg-opacity-10">${role}</span>`))}
  <div class="row g-2">${each((role) => `<div class="col-6"><div class="alert alert-${role} m-0 py-2">An alert, and <a href="#" class="alert-link">a link</a></div></div>`, [...ROLES, "light", "dark"])}</div>
  ${nav("tabs")} ${row(nav("pills") + nav("underline"))}
  <div class="bg-primary text-white rounded p-3">${row(`A banner <span class="text-white-50">and its note</span> ${button("outline-light", "Sign up")}`)}</div>
  <div class="bg-dark text-white rounded p-3">${row(`A footer <a href="#">A link</a> ${each((role) => `<span class="text-${role}">${role}</span>`, ["primary", "danger"])}`)}</div>
  <div class="accordion"><div class="accordion-item"><button class="accordion-button" type="button">Open</button><div class="accordion-body">Its text</div></div></div>`;

const second = `
  ${navbar("bg-body-tertiary")}
  <div class="card"><div class="card-header">Account</div><div class="card-body row g-3">
    <div class="col-6"><input class="form-control" aria-label="Name" placeholder="Name"><div class="form-text">As on your card</div></div>
    <div class="col-6"><select class="form-select" aria-label="Plan"><option>Team plan</option></select></div>
    <div class="col-6"><input class="form-control is-invalid" aria-label="Mail" value="ada@"><div class="invalid-feedback">Not an address</div></div>
    <div class="col-6"><div class="form-floating"><input id="city" class="form-control is-valid" value="Oslo"><label for="city">City</label></div></div>
    ${row(`${check("checkbox", "On")} ${check("checkbox", "Off", { on: "" })} ${check("radio", "Radio")} ${check("checkbox", "Valid", { state: "is-valid" })}
      ${check("checkbox", "On", { group: "form-switch" })} ${check("checkbox", "Off", { on: "", group: "form-switch" })}`)}
    <input type="range" class="form-range" aria-label="Volume">
    <div><div class="progress"><div class="progress-bar w-50">50%</div></div></div>
  </div></div>
  <table class="table table-striped table-hover m-0"><tbody>
    <tr><td>Invoice</td><td class="text-body-secondary">March</td><td><a href="#">Open</a></td></tr>
    ${each((role) => `<tr class="table-${role}"><td>${role}</td><td>April</td><td><a href="#">Open</a></td></tr>`, ["primary", "success", "danger"])}
  </tbody></table>
  <div class="d-flex gap-3 align-items-start">
    <div class="dropdown-menu show position-static"><h6 class="dropdown-header">Menu</h6><a class="dropdown-item active" href="#">Active</a><a class="dropdown-item" href="#">Item</a></div>
    <div class="list-group flex-fill">${each((style) => `<a href="#" class="list-group-item list-group-item-action ${style}">Item</a>`, ["active", "", "list-group-item-primary"])}</div>
    <div class="pagination"><a class="page-link" href="#">1</a><a class="page-link active" href="#">2</a></div>
  </div>
  <div class="modal d-block position-static h-auto"><div class="modal-dialog m-0 mw-100"><div class="modal-content">
    <div class="modal-header"><h5 class="modal-title">Delete the project?</h5><button type="button" class="btn-close" aria-label="Close"></button></div>
    <div class="modal-footer gap-2">${button("secondary", "Cancel")} ${button("danger", "Delete")}</div>
  </div></div></div>`;

document.body.innerHTML = `<main class="container-fluid p-4"><div class="row g-4">${each((html) => `<div class="col-6 d-flex flex-column gap-3">${html}</div>`, [first, second])}</div></main>`;

window.switchKit = (mode) => document.documentElement.setAttribute("data-bs-theme", mode);
