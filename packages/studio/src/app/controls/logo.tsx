/** @jsxImportSource preact */
import { readRgb } from "@hueproof/core/color";
import type { VNode } from "preact";
import { useLayoutEffect, useRef } from "preact/hooks";
import { logo, openLogo } from "../state/logo";
import { choose, own, reset } from "../state/settings";
import { Chip } from "../ui/choices";
import { Icon, IconButton } from "../ui/icon";
import { inkOn } from "../ui/layout";

const SECOND = ["colors", "secondary"];

const Offer = ({ color }: { color: string }): VNode => (
  <li>
    <code style={`background:${color};color:${inkOn(readRgb(color))}`}>{color}</code>
    <Chip
      label={`Brand: ${color}`}
      isOn={own(["color"]) === color}
      onChange={() => choose(["color"], color, undefined)}
    >
      Brand
    </Chip>
    <Chip
      label={`Second color: ${color}`}
      isOn={own(SECOND) === color}
      onChange={(isOn) => (isOn ? choose(SECOND, color, undefined) : reset(SECOND))}
    >
      Second color
    </Chip>
  </li>
);

/** Offers a logo's colors, and changes nothing until one is chosen. */
export function LogoControls(): VNode {
  const box = useRef<HTMLDivElement>(null);
  const shown = logo.value;
  // A logo may be dropped while this is out of sight.
  useLayoutEffect(() => {
    if (!shown) return;
    box.current?.closest("details")?.setAttribute("open", "");
    box.current?.scrollIntoView({ block: "nearest" });
  }, [shown]);
  return (
    <div ref={box} class="stack">
      <label class="button dashed upload">
        <Icon name="picture" />
        Choose or drop a logo
        <input
          type="file"
          accept="image/*"
          onChange={({ currentTarget }) => {
            openLogo(currentTarget.files?.[0]);
            // The same file may be chosen again, once it is mended.
            currentTarget.value = "";
          }}
        />
      </label>
      {shown && (
        <div class="offers stack">
          <div class="row">
            {"error" in shown ? (
              <p class="field-error" role="alert">
                {shown.error}
              </p>
            ) : (
              <>
                <img src={shown.address} alt="" />
                <p>{shown.name}</p>
              </>
            )}
            <IconButton icon="close" label="Put the logo away" onClick={() => (logo.value = undefined)} />
          </div>
          {"colors" in shown && (
            <ul class="stack" aria-label="The logo's colors">
              {shown.colors.map((color) => (
                <Offer key={color} color={color} />
              ))}
            </ul>
          )}
        </div>
      )}
    </div>
  );
}
