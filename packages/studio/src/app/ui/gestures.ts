// Pointer and keyboard handling for the controls that HTML does not have.

/** A pointer's place in an element, as shares of its size from its top left. It may lie outside 0–1. */
export type Drag = (x: number, y: number) => void;

/** A `pointerdown` handler that follows the pointer until it lets go. `begin` may keep what the drag starts from. */
export function onDrag(
  begin: (x: number, y: number, target: Element) => Drag,
): (event: PointerEvent) => void {
  return (down) => {
    if (down.button) return;
    const element = down.currentTarget as HTMLElement;
    const box = element.getBoundingClientRect();
    const placeOf = ({ clientX, clientY }: PointerEvent): [number, number] => [
      (clientX - box.left) / box.width,
      (clientY - box.top) / box.height,
    ];
    const drag = begin(...placeOf(down), down.target as Element);
    const follow = (event: PointerEvent): void => drag(...placeOf(event));
    element.setPointerCapture(down.pointerId);
    element.addEventListener("pointermove", follow);
    element.addEventListener("lostpointercapture", () => element.removeEventListener("pointermove", follow), {
      once: true,
    });
    follow(down);
  };
}

/** Degrees clockwise from the top, of a place as seen from the element's center. */
export const angleAt = (x: number, y: number): number => (Math.atan2(x - 0.5, 0.5 - y) * 180) / Math.PI;

/** The other way: where an angle lies at a radius, in percent of the element. */
export function placeAt(angle: number, radius: number): [left: number, top: number] {
  const radians = (angle * Math.PI) / 180;
  return [50 + radius * Math.sin(radians), 50 - radius * Math.cos(radians)];
}

const ARROWS: Record<string, [number, number]> = {
  ArrowLeft: [-1, 0],
  ArrowRight: [1, 0],
  ArrowUp: [0, 1],
  ArrowDown: [0, -1],
};

/** A `keydown` handler for the arrow keys. Up is positive, and Shift takes ten steps. */
export const onArrows =
  (move: (right: number, up: number) => void) =>
  (event: KeyboardEvent): void => {
    const arrow = ARROWS[event.key];
    if (!arrow || event.altKey || event.metaKey || event.ctrlKey) return;
    event.preventDefault();
    const size = event.shiftKey ? 10 : 1;
    move(arrow[0] * size, arrow[1] * size);
  };

/** Within an element whose buttons are one tab stop, the arrow keys move to the one that lies nearest. */
export function roveFocus(event: KeyboardEvent): void {
  const buttons = [...(event.currentTarget as Element).querySelectorAll("button")];
  const current = event.target as HTMLButtonElement;
  const focus = (next: HTMLButtonElement | undefined): void => {
    if (!next) return;
    for (const button of buttons) button.tabIndex = button === next ? 0 : -1;
    next.focus();
  };
  onArrows((right, up) => {
    if (right) return focus(buttons[buttons.indexOf(current) + Math.sign(right)]);
    const from = current.getBoundingClientRect();
    const distances = buttons.map((button) => {
      const { top, left } = button.getBoundingClientRect();
      const rise = (from.top - top) * Math.sign(up);
      return rise > 4 ? rise * 20 + Math.abs(left - from.left) : Number.POSITIVE_INFINITY;
    });
    const least = Math.min(...distances);
    if (Number.isFinite(least)) focus(buttons[distances.indexOf(least)]);
  })(event);
}
