/** @jsxImportSource preact */
import { clamp, wrapHue } from "@hueproof/core/color";
import { computed, signal } from "@preact/signals";
import type { VNode } from "preact";
import { gamutEdges, type Point, pointOf, project, SPACES, type SpaceName } from "../logic/space";
import { brandPosition } from "../state/brand";
import { colors, paint, roles, titleOf } from "../state/theme";
import { Chip, Segments, titlesOf } from "../ui/choices";
import { onArrows, onDrag } from "../ui/gestures";
import { Lead, ModeSwitch, shownMode } from "../ui/layout";
import { darkRamps, rampSteps } from "./tokens";

interface Ramp {
  role: string;
  line: string;
  steps: { point: Point; color: string }[];
}

const space = signal<SpaceName>("oklch");
const hidden = signal(["neutral", "success", "warning", "danger", "info"]);
/** It starts with the brand's ramp to the right, where it is seen from the side. */
const camera = signal({ yaw: wrapHue(-15 - brandPosition.value.hue), pitch: 18 });

const edges = computed(() => gamutEdges(space.value));
const values = computed(() => colors.value[shownMode.value]);
const middleOf = (role: string): string => paint(values.value[`${role}-500`] ?? values.value[role]);

const ramps = computed((): Ramp[] =>
  roles.value
    .filter((role) => !hidden.value.includes(role))
    .map((role) => ({
      role,
      line: middleOf(role),
      steps: rampSteps.value.map((step) => {
        const color = values.value[`${role}-${step}`];
        return { point: pointOf(color, space.value), color: paint(color) };
      }),
    })),
);

const round = (value: number): number => Math.round(value * 10) / 10;

const BOX = { left: 36, right: 470, top: 8, bottom: 132 };

/** Below this share of chroma, a hue is only rounding. */
const GRAY = 0.01;

function Chart({ axis, title, most }: { axis: 0 | 1 | 2; title: string; most: number }): VNode {
  const steps = rampSteps.value;
  const x = (index: number): number =>
    round(BOX.left + 12 + ((BOX.right - BOX.left - 24) * index) / Math.max(steps.length - 1, 1));
  const y = (share: number): number => round(BOX.bottom - (BOX.bottom - BOX.top) * clamp(share));
  return (
    <figure class="panel chart">
      <figcaption>{title}</figcaption>
      <svg viewBox="0 0 472 152" role="img" aria-label={`${title} of each ramp, step by step`}>
        {[0, 0.25, 0.5, 0.75, 1].map((share) => (
          <g key={share}>
            <path class="rule" d={`M${BOX.left} ${y(share)}H${BOX.right}`} />
            <text x={BOX.left - 8} y={y(share) + 3} text-anchor="end">
              {share * most}
            </text>
          </g>
        ))}
        {steps.map((step, index) => (
          <text key={step} x={x(index)} y={BOX.bottom + 17} text-anchor="middle">
            {step}
          </text>
        ))}
        {ramps.value.map(({ role, line, steps: stops }) => {
          const dots = stops
            .map(({ point, color }, index) => ({
              index,
              color,
              share: axis === 2 ? point[2] / 360 : point[axis],
              chroma: point[1],
            }))
            .filter(({ chroma }) => axis < 2 || chroma > GRAY);
          // A hue that passes 360° starts again from the bottom.
          const joins = (place: number): boolean =>
            place > 0 && (axis < 2 || Math.abs(dots[place].share - dots[place - 1].share) < 0.5);
          return (
            <g key={role}>
              <path
                class="curve"
                stroke={line}
                d={dots
                  .map(({ index, share }, place) => `${joins(place) ? "L" : "M"}${x(index)} ${y(share)}`)
                  .join("")}
              />
              {dots.map(({ index, share, color }) => (
                <circle key={index} cx={x(index)} cy={y(share)} r="3.5" fill={color} stroke={line} />
              ))}
            </g>
          );
        })}
      </svg>
    </figure>
  );
}

const turnTo = (yaw: number, pitch: number): void => {
  camera.value = { yaw: wrapHue(yaw), pitch: clamp(pitch, -90, 90) };
};

const dragCamera = onDrag((fromX, fromY) => {
  const { yaw, pitch } = camera.value;
  return (x, y) => turnTo(yaw + (x - fromX) * 300, pitch + (y - fromY) * 200);
});

function onScreen(point: Point): { x: number; y: number; depth: number } {
  const { x, y, depth } = project(point, camera.value.yaw, camera.value.pitch);
  return { x: round(x * 250), y: round(y * -250), depth };
}

const trace = (points: Point[]): string =>
  `M${points
    .map(onScreen)
    .map(({ x, y }) => `${x} ${y}`)
    .join("L")}`;

const FLOOR = [0.5, 1].map((radius) =>
  Array.from({ length: 49 }, (_, step): Point => [0, radius, step * 7.5]),
);
const AXIS = [0, 1].map((l): Point => [l, 0, 0]);

const Frame = (): VNode => (
  <>
    <path class="rule" d={FLOOR.map(trace).join("")} />
    <path class="rule" d={trace(AXIS)} />
    {edges.value.map(({ ends, color }, place) => (
      <path key={place} class="gamut" stroke={paint(color)} d={trace(ends)} />
    ))}
  </>
);

function Solid(): VNode {
  const { yaw, pitch } = camera.value;
  const dots = ramps.value
    .flatMap(({ steps, line }) => steps.map(({ point, color }) => ({ ...onScreen(point), color, line })))
    .sort((a, b) => b.depth - a.depth);
  return (
    <figure class="panel chart solid">
      <figcaption>
        In 3D, inside the edges of sRGB <span>Drag, or use the arrow keys</span>
      </figcaption>
      <div
        role="slider"
        tabIndex={0}
        aria-label="Rotation of the 3D plot"
        aria-valuemin={0}
        aria-valuemax={360}
        aria-valuenow={Math.round(yaw)}
        aria-valuetext={`Turned ${Math.round(yaw)} degrees, tilted ${Math.round(pitch)}`}
        onPointerDown={dragCamera}
        onKeyDown={onArrows((right, up) => turnTo(yaw + right * 5, pitch - up * 5))}
      >
        <svg viewBox="-220 -260 440 545" aria-hidden="true">
          <Frame />
          {ramps.value.map(({ role, line, steps }) => (
            <path key={role} class="curve" stroke={line} d={trace(steps.map(({ point }) => point))} />
          ))}
          {dots.map(({ x, y, depth, color, line }, place) => (
            <circle key={place} cx={x} cy={y} r={round(6.5 - depth * 2.5)} fill={color} stroke={line} />
          ))}
        </svg>
      </div>
    </figure>
  );
}

const Legend = (): VNode => (
  <div class="chips">
    {roles.value.map((role) => (
      <Chip
        key={role}
        isOn={!hidden.value.includes(role)}
        onChange={(isOn) =>
          (hidden.value = isOn ? hidden.value.filter((name) => name !== role) : [...hidden.value, role])
        }
      >
        <i class="dot" style={`background:${middleOf(role)}`} />
        {titleOf(role)}
      </Chip>
    ))}
  </div>
);

export function CurvesView(): VNode {
  const { axes, most } = SPACES[space.value];
  if (!rampSteps.value.length)
    return <Lead title="Ramp curves" about="This theme has ramps: false, so there is nothing to plot." />;
  return (
    <>
      <Lead title="Ramp curves" about="How each ramp runs from its lightest step to its darkest.">
        {darkRamps.value.length > 0 && <ModeSwitch />}
        <Segments
          label="Color space"
          value={space.value}
          options={titlesOf(SPACES)}
          onChange={(next) => (space.value = next)}
        />
      </Lead>
      <Legend />
      <div class="curves">
        <Chart axis={0} title={axes[0]} most={most[0]} />
        <Chart axis={1} title={axes[1]} most={most[1]} />
        <Chart axis={2} title="Hue" most={360} />
        <Solid />
      </div>
    </>
  );
}
