/** The page around the two themes is gray, so that it favors neither. */
export const PAGE_CSS = `
:root { color-scheme: light dark; --page: #fff; --text: #1a1a1a; --muted: #555; --line: #e2e2e2 }
@media screen and (prefers-color-scheme: dark) { :root { --page: #1c1c1c; --text: #eee; --muted: #b4b4b4; --line: #3a3a3a } }
* { box-sizing: border-box; print-color-adjust: exact }
body { margin: 0; background: var(--page); color: var(--text); font: 15px/1.5 system-ui, sans-serif }
main { max-width: 68rem; margin: auto; padding: 2rem 1rem 4rem; overflow-wrap: anywhere }
h1 { margin: 0 0 .5rem; font-size: 1.5rem }
h2 { margin: 2.25rem 0 .5rem; font-size: 1.1rem }
h1 span, .summary, figcaption, th, td:nth-child(2), .absent { color: var(--muted) }
p, figure { margin: 0 }
.sides { display: grid; grid-template-columns: repeat(auto-fit, minmax(min(20rem, 100%), 1fr)); gap: 1rem }
figure { display: grid; grid-template-rows: auto 1fr; gap: .25rem }
figcaption, th { font-size: .8rem; font-weight: 600; text-align: left }
.sample, .absent { padding: 1.25rem; border: 1px solid var(--line); border-radius: .75rem }
.absent { display: grid; place-items: center; border-style: dashed }
.card { margin-bottom: 1rem; padding: 1rem; border: 1px solid; border-radius: .6rem }
.form { display: flex; gap: .5rem; margin-top: .75rem }
.field { flex: 1; border: 1px solid }
.field, b { padding: .35rem .75rem; border-radius: .4rem; font-size: .85rem }
b { display: grid; place-items: center; font-weight: 600 }
.roles { display: grid; grid-template-columns: auto auto 1fr; gap: .35rem }
.ramp { display: flex; overflow: hidden; border-radius: .4rem }
.ramp i { flex: 1 }
table { width: 100%; border-collapse: collapse; font-variant-numeric: tabular-nums }
th, td { padding: .35rem .75rem .35rem 0; border-bottom: 1px solid var(--line) }
code { font: .85rem ui-monospace, monospace }
.swatch { display: inline-block; width: 2.5rem; height: 1.4rem; margin-right: .5rem; border-radius: .3rem; vertical-align: middle;
  background: linear-gradient(var(--color) 0 0), repeating-conic-gradient(#ccc 0 25%, #fff 0 50%) 0 0 / 10px 10px; box-shadow: inset 0 0 0 1px #8884 }
.bar { display: block; min-width: 3rem; background: linear-gradient(var(--muted) 0 0) bottom left / var(--share) 3px no-repeat }
`;
