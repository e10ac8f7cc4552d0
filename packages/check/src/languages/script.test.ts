import { expect, test } from "vitest";
import { check, verdict } from "../../test/project";

const BAD = "text-white on bg-white";

test.each([
  ['"bg-white text-white"', BAD],
  ['on ? "bg-white text-black" : "bg-black text-white"', "passes"],
  ['on ? "bg-white text-white" : "bg-black text-white"', BAD],
  ['clsx(on ? "bg-white" : "bg-black", on ? "text-black" : "text-white")', "passes"],
  ['clsx(on ? "bg-white" : "bg-black", !on ? "text-black" : "text-white")', `text-black on bg-black, ${BAD}`],
  ['clsx(on && "bg-white", !on && "bg-black", { "text-black": on, "text-white": !on })', "passes"],
  ['clsx(v === "a" && "bg-white text-black", v === "b" && "bg-black text-white")', "passes"],
  ['clsx(v === "a" && "bg-white", v !== "a" ? "bg-black text-white" : "text-black")', "passes"],
  ['clsx(n > 0 ? "bg-white" : "bg-black", n <= 0 ? "text-white" : "text-black")', "passes"],
  ['clsx(a && "bg-white text-white", b && "text-black")', BAD],
  ['clsx(a && "bg-white", b && "text-white")', "skipped"],
  ['clsx(a && "bg-white text-black", b && "bg-black text-white")', "skipped"],
  ['clsx({ "bg-white text-white": a, "bg-black text-gray-100": b })', BAD],
  ['clsx("bg-white", ["p-2", a && b && "text-white"])', BAD],
  ['cn("bg-white text-white", "text-black")', "passes"],
  ['clsx("bg-white text-white", "text-black")', BAD],
  ['cn("bg-white text-white", className)', BAD],
  ['cn("bg-white text-black", disabled && "text-white")', "text-white on bg-white"],
  ['cn("bg-white text-black", busy && "text-white cursor-not-allowed")', BAD],
  ['`bg-white #{on ? "text-white" : "text-black"}`', BAD],
  ['`bg-white#{on ? " text-white" : ""}`', BAD],
  ["`bg-white text-white#{suffix}`", "skipped"],
  ["`bg-#{color}-500 text-white`", "skipped"],
  ['"bg-white " + (on ? "text-white" : "")', BAD],
  ['["bg-white", on && "text-white"].filter(Boolean).join(" ")', BAD],
  ['({ a: "bg-white text-white", b: "bg-black text-white" } as const)[v]', BAD],
  ['clsx({ a: "bg-white", b: "bg-black" }[v], { a: "text-black", b: "text-white" }[v])', "passes"],
])("className={%s}: %s", async (code, expected) => {
  const source = `export const A = () => <p className={${code.replaceAll("#{", "${")}}>Text</p>;`;
  expect(verdict(await check({ "a.tsx": source }))).toBe(expected);
});

test.each([
  ['<p className="text-white">{name}</p>', BAD],
  ['<>{items.map((item) => <p className="text-white">{item}</p>)}</>', BAD],
  ['{open && <p className={on ? "text-white" : "text-black"}>Text</p>}', BAD],
  ['<Link className="text-white">Text</Link>', BAD],
  ['<p style={{ color: "#fff" }}>Text</p>', "color: #fff on bg-white"],
  ['<p className="text-white" style={{ backgroundColor: color }}>Text</p>', "skipped"],
  ['<p className={cn("text-white", styles.badge)}>Text</p>', "skipped"],
  [
    '<p className={cn("text-white", v === "a" && "bg-black", v === "b" && "bg-gray-900")}>Text</p>',
    "skipped",
  ],
  ['<Card><p className="text-white">Text</p></Card>', "skipped"],
  ['<Button className="text-white">Text</Button>', "skipped"],
  ['<Button className="bg-white text-white">Text</Button>', BAD],
  ['<Button className="bg-white text-black hover:text-white">Text</Button>', "passes"],
  ['<Card title={<p className="text-white">Text</p>} />', "skipped"],
  ['{createPortal(<p className="text-white">Text</p>, body)}', "skipped"],
  ['<button className="text-white"><Icon /> </button>', "exempt"],
  ['<button className="text-white">{data.icon}</button>', "text-white on bg-white"],
  ['<p className={off ? "text-white" : "text-black"}>A <input type="radio" disabled={off} /></p>', "passes"],
  [
    '<><p className={off ? "text-white" : "text-black"}>A</p><input type="radio" disabled={off} /></>',
    "text-white on bg-white",
  ],
  [
    '<><label className={off ? "text-white" : "text-black"}>A</label><input type="radio" disabled={off} /></>',
    "passes",
  ],
  ['<a className={off ? "pointer-events-none text-white" : "text-black"}>A</a>', "passes"],
  ['<div className="text-white"><div>{children}</div></div>', "exempt"],
  ['<button disabled={busy} className={busy ? "text-white" : "text-black"}>Text</button>', "passes"],
  ['<button disabled={busy} className="text-white">Text</button>', BAD],
  ['<p className={on ? "text-white" : "text-black"}>{on ? <Icon /> : "Text"}</p>', "passes"],
  [
    '<div className={on ? "bg-black" : ""}>{on ? <p className="text-white">A</p> : <p className="text-black">B</p>}</div>',
    "passes",
  ],
  [
    '<div className={on ? "bg-black" : ""}>{list.map(() => { if (!on) return null; return <p className="text-white">A</p>; })}</div>',
    "passes",
  ],
  [
    '<div className={dark ? "bg-black" : ""}><p className={night ? "text-white" : "text-black"}>A</p></div>',
    "skipped",
  ],
])("on white, %s: %s", async (jsx, expected) => {
  expect(
    verdict(
      await check({ "a.jsx": `export default ({ children }) => <main className="bg-white">${jsx}</main>;` }),
    ),
  ).toBe(expected);
});

const RECIPE = `const button = cva("text-white", {
  variants: { intent: { good: "bg-black", bad: "bg-white", mended: "bg-gray-50" }, size: { s: "text-sm", l: "text-lg" } },
  compoundVariants: [{ intent: ["mended"], class: "text-black" }],
  defaultVariants: { intent: "good" },
});`;

test.each([
  [RECIPE, BAD],
  [
    `${RECIPE} ({ intent, size, className, ...props }) => <b className={cn(button({ intent, size }), className)} {...props} />`,
    BAD,
  ],
  [`${RECIPE} <b className={cn(button(props))}>A</b>`, BAD],
  [`${RECIPE} <b className={cn(button())}>A</b>`, "passes"],
  [`${RECIPE} <b className={cn(button({ intent: on ? "good" : "mended" }))}>A</b>`, "passes"],
  [`${RECIPE} <b className={button({ intent: "bad" })}><Icon /></b>`, "exempt"],
  [
    'export const a = tv({ base: "bg-white", variants: { quiet: { true: "text-white", false: "text-black" } } });',
    BAD,
  ],
  [
    'const Comp = asChild ? Slot : "a"; (props) => <Comp className="bg-white text-black hover:bg-black" {...props} />',
    "text-black on hover:bg-black",
  ],
  ['export const a = clsx("bg-white text-white");', BAD],
  [
    'const a = "bg-white"; function B() { const b = "text-white"; return <p className={clsx(a, b)}>A</p>; }',
    BAD,
  ],
  ['const a = "bg-white text-white"; const B = ({ a }) => <p className={a}>A</p>;', "skipped"],
  ['const a = ["bg-white text-white"]; a.push("bg-black!"); <p className={a.join(" ")}>A</p>', "passes"],
  [
    'const off = !on; <p className={clsx(on ? "bg-white" : "bg-black", off ? "text-white" : "text-black")}>A</p>',
    "passes",
  ],
  ['import cn from "classnames"; <p className={cn("bg-white text-white", "text-black")}>A</p>', BAD],
  [
    'const a = () => { switch (v) { case "a": return "bg-white text-white"; default: return "p-1"; } }; <p className={a()}>A</p>',
    BAD,
  ],
  ["const a = b, b = [a, a]; <p className={a}>A</p>", "skipped"],
  [
    'const a = \'<p class="bg-white text-white">A</p>\'; // <p className="bg-white text-white">A</p>',
    "exempt",
  ],
])("%s: %s", async (source, expected) => {
  expect(verdict(await check({ "a.tsx": source }))).toBe(expected);
});

test("a .ts file may hold a cast in angle brackets", async () => {
  expect(
    verdict(await check({ "a.ts": 'export const a = cva("bg-white text-white"), b = <string>c;' })),
  ).toBe(BAD);
});

test("a finding points at the class where it is written", async () => {
  const { findings } = await check({ "a.tsx": `${RECIPE}\n<b className={cn(button({ intent }))}>A</b>` });
  expect(findings[0]).toMatchObject({ line: 2, column: 49, culprit: "bg-white" });
});
