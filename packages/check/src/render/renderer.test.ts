import { describe, expect, test } from "vitest";
import { CSS, DIM, found, jsx } from "../../test/page";
import { check, createProject } from "../../test/project";
import { Checker } from "../hosts/checker";

const UI = {
  "tsconfig.json": '{ "compilerOptions": { "paths": { "#ui": ["./src/ui/index.ts"] } } }',
  "src/ui/index.ts": 'export * from "./parts"; export * from "./index";',
  "src/ui/tones.ts":
    'export const tones = { a: { dim: "text-gray-700", loud: "text-white" }, b: { dim: "text-gray-900" } };',
  "src/ui/parts.tsx": `import { cva } from "class-variance-authority"; import { clsx } from "clsx"; import { twMerge } from "tailwind-merge";
    import { Dialog, Slot } from "radix-ui";
    const cn = (...inputs) => twMerge(clsx(inputs));
    const button = cva("text-white", { variants: { tone: { dark: "bg-gray-900", pale: "bg-gray-100" } }, defaultVariants: { tone: "dark" } });
    export const Card = ({ className, ...props }) => <div className={cn("bg-white text-black", className)} {...props} />;
    Card.Title = ({ children }) => <h2 className="text-gray-200">{children}</h2>;
    export function Button({ tone, className, asChild = false, ...props }) {
      const Tag = asChild ? Slot.Root : "button";
      return <Tag className={cn(button({ tone, className }))} {...props} />;
    }
    export const Modal = (props) => <Dialog.Portal><Dialog.Content {...props} /></Dialog.Portal>;
    export const Chip = ({ className, ...props }) => <span className={cn("bg-black text-white dark:hover:bg-black", className)} {...props} />;
    export const Tabs = (props) => <div className={cva("bg-gray-100 text-gray-500")()} {...props} />;
    export function Note({ level, children }) {
      let classes = "p-1";
      if (level === "low") classes += " text-gray-800";
      return <p className={classes}>{children}</p>;
    }
    export class Old extends Component { render() { return <b className="text-gray-800">{this.props.children}</b>; } }`,
};

const onPage = (markup, css) =>
  check(
    {
      ...UI,
      "src/app.css": css ?? CSS,
      "src/pages/a.tsx": `import * as UI from "#ui"; import { Card, Button, Modal, Chip, Tabs, Note } from "#ui"; import { tones } from "../ui/tones"; import { Grid } from "some-kit"; import styles from "./a.module.css";\nexport default () => ${markup};`,
      "src/pages/a.module.css": ".faint { color: #222 }",
    },
    { config: null },
  );

test.each([
  ['<Card><p className="text-white">A</p></Card>', ["text-white on bg-white"]],
  ['<Card className="bg-black">A</Card>', ["text-black on bg-black"]],
  ["<Card><Card.Title>A</Card.Title></Card>", ["text-gray-200 on bg-white"]],
  ["<Button>A</Button>", []],
  ['<Button tone="pale">A</Button>', ["text-white on bg-gray-100"]],
  ['<Button className="bg-green-500">A</Button>', ["text-white on bg-green-500"]],
  ['<Button asChild tone="pale"><a>A</a></Button>', ["text-white on bg-gray-100"]],
  ['<Card><Modal><p className="text-gray-800">A</p></Modal></Card>', ["text-gray-800 on bg-black"]],
  [
    '<Chip data-on={on} className="data-[on=true]:bg-white data-[on=true]:text-black dark:hover:text-white">A</Chip>',
    [],
  ],
  ['<Tabs><b className="text-black">A</b></Tabs>', []],
  ['<><Note>A</Note><Note level="low">A</Note></>', ["text-gray-800 on bg-black"]],
  ["<UI.Old>A</UI.Old>", ["text-gray-800 on bg-black"]],
  ["<p className={tones[kind][tone]}>A</p>", ["text-gray-700 on bg-black", "text-gray-900 on bg-black"]],
  [
    '<>{[{ c: "text-white" }, { c: "text-gray-800" }].map(({ c }) => <p className={c}>A</p>)}</>',
    ["text-gray-800 on bg-black"],
  ],
  ["<p className={styles.faint}>A</p>", ["color: #222 on bg-black"]],
  ['<Grid><p className="text-gray-800">A</p></Grid>', []],
])("%s has %j", async (markup, pairs) => {
  const { findings } = await onPage(markup);
  // The kit's unused parts are judged alone.
  const shown = findings.filter(({ owners }) => owners.some(({ file }) => file === "src/pages/a.tsx"));
  expect([...new Set(shown.map(({ written }) => written.join(" on ")))]).toEqual(pairs);
});

test("a finding is at the caller's class, once, and names where the other color is", async () => {
  const { findings } = await onPage('<Button className="bg-green-500"><b>A</b><i>B</i></Button>');
  expect(
    findings.filter(({ background, mode }) => background === "#00c950" && mode === "light"),
  ).toMatchObject([
    {
      file: "src/pages/a.tsx",
      culprit: "bg-green-500",
      suggestion: "bg-green-700",
      from: { file: "src/ui/parts.tsx", line: 4 },
      elements: [{}, {}],
    },
  ]);
});

test("a rule touches only what it can match", async () => {
  const css = `${CSS} .tick:checked ~ span { background: #111 } a:active { opacity: 0.2 }`;
  const { findings, skips } = await onPage('<><span className="text-white">A</span><a>B</a></>', css);
  expect(findings.filter(({ owners }) => owners[0].file === "src/pages/a.tsx")).toMatchObject([
    { state: "active" },
    { state: "active" },
  ]);
  expect(skips.filter(({ file }) => file === "src/pages/a.tsx")).toEqual([]);
});

test("a fetcher's form paints nothing", async () => {
  const page = `import { useFetcher } from "react-router";
    export default function Page() { const save = useFetcher(); return <save.Form><p className="${DIM}">A</p></save.Form>; }`;
  expect(await found({ "src/pages/a.tsx": page })).toBe(`${DIM} on bg-black`);
});

test("a long chain of alternatives ends", async () => {
  const chain = Array.from({ length: 60 }, (_, i) => `page === "p${i}"`).join(" || ");
  const page = jsx(`<p className={${chain} ? "${DIM}" : "text-white"}>A</p>`);
  expect(await found({ "src/pages/a.tsx": page })).toBe(`${DIM} on bg-black`);
});

describe("ends with few boxes", () => {
  const levels = (body) =>
    Array.from({ length: 40 }, (_, i) => `const C${i} = (p) => ${body(`C${i + 1}`)};`).join("\n");
  const leaf = `const C40 = () => <p className="${DIM}">A</p>; export default () => <C0 />;`;
  test.each(
    Object.entries({
      "a component inside itself": {
        "src/pages/a.tsx": `export default function Tree({ n }) { return <p className="${DIM}">A<Tree n={n} /><Tree n={1} /></p>; }`,
      },
      "an import cycle": {
        "src/pages/a.tsx": `import B from "../b"; export default () => <p className="${DIM}">A<B /></p>;`,
        "src/b.tsx": 'import A from "./pages/a"; export default () => <A />;',
      },
      "a trillion paths through elements": {
        "src/pages/a.tsx": `${levels((next) => `<div><i><${next} /></i><b><${next} /></b></div>`)}${leaf}`,
      },
      "a trillion paths through fragments": {
        "src/pages/a.tsx": `${levels((next) => `<><${next} /><${next} /></>`)}${leaf}`,
      },
      "10,000 uses": {
        "src/pages/a.tsx": `const B = () => <p className="${DIM}">A</p>; export default () => <>${"<div><B /></div>".repeat(10_000)}</>;`,
      },
    }),
  )("for %s", async (_, files) => {
    const checker = new Checker({ root: createProject({ "src/app.css": CSS, ...files }) });
    const report = await checker.check();
    expect(checker.uses.length).toBeLessThan(50);
    expect(report).toMatchObject({
      findings: [{ written: [DIM, "bg-black"] }],
      checked: 1,
      skipped: 0,
    });
  });
});
