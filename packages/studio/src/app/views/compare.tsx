/** @jsxImportSource preact */
import { contrast, difference, simulate, type Vision } from "@hueproof/core";
import { alphaOf, over, type Rgb, readRgb, toHex, WHITE, withAlpha } from "@hueproof/core/color";
import { STATUS_GAP } from "@hueproof/core/theme";
import { computed, signal } from "@preact/signals";
import type { VNode } from "preact";
import { checkedColor } from "../logic/paste";
import { currentToken } from "../state/members";
import { colors, paint, titleOf, tokenNames } from "../state/theme";
import { VISION_TITLES } from "../state/view";
import { TextField, Well } from "../ui/fields";
import { Icon, IconButton } from "../ui/icon";
import { Lead, ModeSwitch, shownMode } from "../ui/layout";
import { percent, Slider } from "../ui/slider";
import { figure } from "./contrast";

/** A token or a color, and an opacity on top of its own. */
interface Side {
  source: string;
  isToken: boolean;
  opacity: number;
}

const LEVELS = [
  ["Large text and edges", 3],
  ["AA text", 4.5],
  ["AAA text", 7],
] as const;

/** The least ΔE that anyone notices. */
const NOTICEABLE = 2;

const sides = signal<Side[]>([
  { source: "primary-text", isToken: true, opacity: 1 },
  { source: "primary-soft", isToken: true, opacity: 1 },
]);
const values = computed(() => colors.value[shownMode.value]);

function colorOf({ source, isToken, opacity }: Side): Rgb {
  const color = isToken ? values.value[currentToken(source)] : readRgb(source);
  return withAlpha(color, alphaOf(color) * opacity);
}

/** The two colors as a screen shows them: the background on the page, and the foreground on that. */
const pair = computed((): [ink: Rgb, paper: Rgb] => {
  const [ink, paper] = sides.value.map(colorOf);
  const ground = over(paper, values.value.surface & WHITE);
  return [over(ink, ground), ground];
});

function SideField({ index, label }: { index: number; label: string }): VNode {
  const side = sides.value[index];
  const change = (some: Partial<Side>): void => {
    sides.value = sides.value.with(index, { ...side, ...some });
  };
  const tokenTitled = (text: string): string | undefined =>
    tokenNames.value.find((token) => titleOf(token) === text);
  const commit = (text: string): void => {
    const token = tokenTitled(text);
    change({ source: token ?? checkedColor(text), isToken: token !== undefined });
  };
  return (
    <div class="stack">
      <h3>{label}</h3>
      <div class="color-field">
        <Well label={label} color={colorOf(side)} onChange={(source) => change({ source, isToken: false })} />
        <TextField
          class="mono"
          label={label}
          list="tokens"
          value={side.isToken ? titleOf(currentToken(side.source)) : side.source}
          isLocal
          isComplete={(text) => tokenTitled(text) !== undefined}
          onCommit={commit}
        />
      </div>
      <Slider
        label={`${label} opacity`}
        value={side.opacity}
        range={[0, 1, 0.01]}
        text={percent(side.opacity)}
        onInput={(opacity) => change({ opacity })}
      />
    </div>
  );
}

const TokenList = (): VNode => (
  <datalist id="tokens">
    {tokenNames.value.map((token) => (
      <option key={token} value={titleOf(token)} />
    ))}
  </datalist>
);

function Result(): VNode {
  const [ink, paper] = pair.value;
  const ratio = contrast(ink, paper);
  return (
    <div class="result">
      {/* A picture, since the pair on trial may well be unreadable. */}
      <svg
        viewBox="0 0 520 220"
        role="img"
        aria-label="Text and shapes in the foreground, on the background"
        style={`background:${paint(paper)};color:${paint(ink)}`}
      >
        <text x="32" y="100" font-size="68" font-weight="650">
          Aa
        </text>
        <text x="34" y="150" font-size="22" font-weight="600">
          Large text is easier to read
        </text>
        <text x="34" y="180" font-size="14">
          Body text at fourteen pixels needs far more contrast.
        </text>
        <circle cx="400" cy="72" r="24" />
        <rect
          x="442"
          y="49"
          width="46"
          height="46"
          rx="10"
          fill="none"
          stroke="currentColor"
          stroke-width="2"
        />
      </svg>
      <div class="panel stack">
        <h3>Contrast</h3>
        <p class="big">{figure(ratio, 2)}:1</p>
        <ul class="levels">
          {LEVELS.map(([title, least]) => (
            <li key={title}>
              {title} <span class="needs">≥ {least}</span>
              <span class={ratio >= least ? "tally" : "tally miss"}>
                <Icon name={ratio >= least ? "done" : "stop"} />
                {ratio >= least ? "Passes" : "Fails"}
              </span>
            </li>
          ))}
        </ul>
      </div>
    </div>
  );
}

function Seen({ vision, title }: { vision: Vision | undefined; title: string }): VNode {
  const [ink, paper] = pair.value;
  const gap = difference(ink, paper, { vision });
  const [left, right] = pair.value.map((color) => (vision ? simulate(color, vision) : toHex(color)));
  return (
    <li class="panel">
      <i style={`background:linear-gradient(110deg,${left} calc(50% - .5px),${right} calc(50% + .5px))`} />
      <b>{title}</b>
      <span>
        ΔE {gap.toFixed(1)} · {gap < NOTICEABLE ? "alike" : gap < STATUS_GAP ? "close" : "distinct"}
      </span>
    </li>
  );
}

export const CompareView = (): VNode => (
  <>
    <Lead
      title="Compare two colors"
      about="Type a token or any CSS color. A translucent background lies on the surface."
    >
      <ModeSwitch />
    </Lead>
    <div class="panel sides">
      <SideField index={0} label="Foreground" />
      <IconButton
        icon="swap"
        label="Swap the two colors"
        onClick={() => (sides.value = sides.value.toReversed())}
      />
      <SideField index={1} label="Background" />
      <TokenList />
    </div>
    <Result />
    <ul class="visions" aria-label="Difference under each vision">
      <Seen vision={undefined} title="Full color" />
      {Object.entries(VISION_TITLES).map(([vision, title]) => (
        <Seen key={vision} vision={vision as Vision} title={title} />
      ))}
    </ul>
  </>
);
