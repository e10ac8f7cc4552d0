const STATUS = ["info", "success", "warning", "error"];
const ROLES = ["primary", "secondary", "accent", "neutral", ...STATUS];

/** Every daisyUI component that holds text, on each of the three backgrounds. */
export function daisyPage(): string {
  const parts = `
  <div class="navbar"><a class="btn btn-ghost">Navbar</a></div>
  <div class="breadcrumbs"><ul><li><a>Home</a></li><li>Page</li></ul></div>
  <fieldset class="fieldset"><legend class="fieldset-legend">Legend</legend><label class="label">Label</label>
    <p class="fieldset-label">Field label</p><label class="input"><span class="label">https</span><input value="Text"></label>
    <label class="floating-label"><span>Floating</span><input class="input validator" aria-invalid="true" value="Text"><p class="validator-hint">Hint</p></label>
    <select class="select"><option>Choice</option></select><textarea class="textarea">Text</textarea><input type="file" class="file-input"></fieldset>
  <div class="stats"><div class="stat"><div class="stat-title">Title</div><div class="stat-value">89</div><div class="stat-desc">Description</div></div></div>
  <table class="table table-zebra"><thead><tr><th>Head</th></tr></thead><tbody><tr><td>One</td></tr><tr><td>Two</td></tr></tbody><tfoot><tr><th>Foot</th></tr></tfoot></table>
  ${["", "tabs-box", "tabs-border", "tabs-lift"].map((style) => `<div class="tabs ${style}"><a class="tab tab-active">Active</a><a class="tab">Other</a></div>`).join("")}
  <ul class="menu"><li class="menu-title">Title</li><li><a>Item</a></li><li><a class="menu-active">Active</a></li></ul>
  <div class="card card-border"><div class="card-body"><h2 class="card-title">Card</h2><p>Body <kbd class="kbd">Ctrl</kbd> <a class="link">Link</a></p></div></div>
  <details class="collapse" open><summary class="collapse-title">Collapse</summary><div class="collapse-content">Content</div></details>
  <ul class="list"><li class="list-row">Row</li></ul><div class="divider">Divider</div>
  <ul class="steps">${["", ...ROLES].map((role) => `<li class="step step-${role}">Step</li>`).join("")}</ul>
  <ul class="timeline"><li><div class="timeline-start">1984</div><div class="timeline-end timeline-box">Event</div></li></ul>
  <div class="chat chat-start"><div class="chat-header">Name</div><div class="chat-bubble">Hello</div><div class="chat-footer">Seen</div></div>
  <div class="flex flex-wrap">${ROLES.map((role) => `<div class="chat chat-end"><div class="chat-bubble chat-bubble-${role}">Hello</div></div>`).join("")}</div>
  <div class="flex gap-8 pt-10">${ROLES.map((role) => `<div class="tooltip tooltip-open tooltip-${role}"><div class="tooltip-content">Tip</div>Text</div>`).join("")}</div>
  <div class="mockup-code"><pre data-prefix="$"><code>npm test</code></pre></div>
  <div class="mockup-browser"><div class="mockup-browser-toolbar"><div class="input">Address</div></div></div>
  <div class="radial-progress" style="--value: 70">70%</div><span class="countdown"><span style="--value: 59">59</span></span>
  <div class="indicator"><span class="indicator-item badge">New</span><div class="p-6">Inbox</div></div>
  <div class="join"><button class="btn join-item">One</button><button class="btn btn-active join-item">Two</button></div>
  <div class="dropdown dropdown-open h-20"><ul class="dropdown-content menu bg-base-100"><li><a>Dropped</a></li></ul></div>
  <div class="hero"><div class="hero-content">Hero</div></div><label class="swap"><input type="checkbox"><div class="swap-off">Off</div></label>
  <div class="avatar avatar-placeholder"><div class="w-10 bg-neutral text-neutral-content">AB</div></div>
  <div class="modal modal-open static"><div class="modal-box">Modal</div></div><div class="toast static"><div class="alert">Toast</div></div>
  <div class="dock static"><button class="dock-active"><span class="dock-label">Dock</span></button></div>
  <footer class="footer"><nav><h6 class="footer-title">Footer</h6><a class="link link-hover">About</a></nav></footer>
  <footer class="footer bg-neutral text-neutral-content"><nav><h6 class="footer-title">Footer</h6></nav></footer>`;
  const pages = ["bg-base-100", "bg-base-200", "bg-base-300"].map(
    (page) => `<section class="${page} p-4">${parts}</section>`,
  );
  return `<main class="grid grid-cols-3">${pages.join("")}</main>`;
}
