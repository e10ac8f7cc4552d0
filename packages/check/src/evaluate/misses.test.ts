// Code in which a failure is easy to miss.
import { describe } from "vitest";
import { FAINT, next, table, usesCard, vue } from "../../test/apps";

const ROWS = [..."abcdefg"].map((name, i) => ({ name, status: i < 6 ? "ok" : "old" }));

describe("code", () =>
  table({
    "data that is called content": [
      next('<p className="text-gray-300"><b>{params.post.content}</b></p>'),
      FAINT,
    ],
    "data that is called disabled": [
      next('<p className={params.user.disabled ? "text-gray-300" : ""}>A</p>'),
      FAINT,
    ],
    "classes that a library puts on its own text": [
      next('<Picker classNames={{ label: "text-gray-300" }} />', 'import { Picker } from "picker";'),
      "skipped",
    ],
    "a variant that is null, which takes no default": [
      next(
        "<p className={tone({ on: null })}>A</p>",
        'import { cva } from "class-variance-authority"; const tone = cva("text-gray-300", { variants: { on: { black: "bg-black" } }, defaultVariants: { on: "black" } });',
      ),
      FAINT,
    ],
    "data that is called icon": [next('<p className="text-gray-300"><b>{params.icon}</b></p>'), FAINT],
    "a prop that is called disabled": [
      next(
        "<Row disabled={params.a} />",
        'const Row = ({ disabled }) => <p className={disabled && "text-gray-300"}>A</p>;',
      ),
      FAINT,
    ],
    "the ghost of what is dragged": [
      next(
        '<p className={useSortable().isDragging && "opacity-10"}>A</p>',
        'import { useSortable } from "@dnd-kit/sortable";',
      ),
      "passes",
    ],
    "a row that differs only by a color of its own": [
      next(
        `${JSON.stringify([..."0123456e"].map((digit) => `#${digit.repeat(3)}`))}.map((color) => <p style={{ color }}>A</p>)`,
      ),
      "color: #eee on the page",
    ],
    "a component that a declaration file supplies": [
      vue({
        "App.vue": '<template><the-card><p class="text-gray-300">A</p></the-card></template>',
        "ui/Card.vue": "<template><div><slot /></div></template>",
        "components.d.ts":
          "interface GlobalComponents { TheCard: typeof import('./ui/Card.vue')['default'] }",
      }),
      FAINT,
    ],
    "a seventh row that differs": [
      next(`${JSON.stringify(ROWS)}.map((row) => <p className={{ old: "text-gray-300" }[row.status]}>A</p>)`),
      FAINT,
    ],
    "a factory's third component": [
      next(
        "<><A /><B /><C /></>",
        'const make = (tone) => () => <p className={tone}>A</p>; const A = make("a"), B = make("b"), C = make("text-gray-300");',
      ),
      FAINT,
    ],
    "Object.values()": [
      next('Object.values({ a: "text-gray-300" }).map((tone) => <p className={tone}>A</p>)'),
      FAINT,
    ],
    "<Trans>": [
      next(
        '<p className="text-gray-300"><Trans>A</Trans></p>',
        'import { Trans } from "@lingui/react/macro";',
      ),
      FAINT,
    ],
    "<FormattedMessage>": [
      next(
        '<p className="text-gray-300"><FormattedMessage id="a" /></p>',
        'import { FormattedMessage } from "react-intl";',
      ),
      FAINT,
    ],
    createElement: [
      next(
        'createElement("p", { className: "text-gray-300" }, "A")',
        'import { createElement } from "react";',
      ),
      FAINT,
    ],
    useRender: [
      next(
        "<Tag>A</Tag>",
        `import { useRender } from "@base-ui/react/use-render";
        const Tag = ({ render, ...props }) => useRender({ defaultTagName: "span", render, props: { ...props, className: "text-gray-300" } });`,
      ),
      FAINT,
    ],
    "a render function": [
      vue({
        "App.vue": usesCard('<Card><p class="text-gray-300">A</p></Card>'),
        "Card.vue": `<script>import { defineComponent, h } from "vue";
          export default defineComponent({ render() { return h("div", this.$slots.default().map((one) => h("b", [one]))); } });</script>`,
      }),
      FAINT,
    ],
    "Astro.slots.render()": [
      {
        "src/Box.astro": '---\nconst head = await Astro.slots.render("head");\n---\n<h2 set:html={head} />',
        "src/pages/a.astro":
          '---\nimport Box from "../Box.astro";\n---\n<Box><i slot="head" class="text-gray-300">A</i></Box>',
      },
      FAINT,
    ],
  }));
