// A logo that the user has given. It stays in the browser, and is only ever drawn as an image, in which an SVG runs
// no script and loads nothing.
import { toHex } from "@hueproof/core/color";
import { signal } from "@preact/signals";
import { mainColors, type Pixels } from "../logic/logo";

const MOST_MEGABYTES = 10;
const MOST_MEGAPIXELS = 50;

/** The longer side, in pixels, at which a picture's colors are counted. */
const SAMPLE = 320;

export type Logo = { name: string } & ({ address: string; colors: string[] } | { error: string });

export const logo = signal<Logo | undefined>(undefined);

/** The page's policy allows no image but one at a `data:` address. */
const addressOf = (blob: Blob): Promise<string> =>
  new Promise((resolve, reject) => {
    const reader = new FileReader();
    reader.onload = () => resolve(reader.result as string);
    reader.onerror = reject;
    reader.readAsDataURL(blob);
  });

/** Loading reads the picture's size, and not yet its pixels. */
const load = (src: string): Promise<HTMLImageElement> =>
  new Promise((resolve, reject) => {
    const image = Object.assign(new Image(), { onload: () => resolve(image), onerror: reject, src });
  });

function pixelsOf(source: CanvasImageSource, [across, down]: number[], isVector: boolean): Pixels {
  const scale = Math.min(SAMPLE / Math.max(across, down), isVector ? Infinity : 1);
  const [width, height] = [across, down].map((side) => Math.ceil(side * scale));
  const canvas = Object.assign(document.createElement("canvas"), { width, height });
  const context = canvas.getContext("2d", { willReadFrequently: true }) as CanvasRenderingContext2D;
  // Smoothing would make up colors that the logo does not have.
  context.imageSmoothingEnabled = false;
  context.drawImage(source, 0, 0, width, height);
  return context.getImageData(0, 0, width, height);
}

async function read(file: File): Promise<Logo> {
  const { name } = file;
  const refuse = (reason: string): Logo => ({ name, error: `${name} ${reason}` });
  if (file.size > MOST_MEGABYTES * 1e6) return refuse(`is over ${MOST_MEGABYTES} MB. Use a smaller file.`);
  try {
    // A browser knows any other picture by its bytes, whatever its name says.
    const isVector = /^\s*</.test(await file.slice(0, 256).text());
    const address = await addressOf(isVector ? new Blob([file], { type: "image/svg+xml" }) : file.slice());
    const image = await load(address);
    const size = [image.naturalWidth || SAMPLE, image.naturalHeight || SAMPLE];
    if (!isVector && size[0] * size[1] > MOST_MEGAPIXELS * 1e6)
      return refuse(`is over ${MOST_MEGAPIXELS} megapixels. Use a smaller picture.`);
    // An image element shows what it can of a file that is cut short, where a bitmap refuses it.
    const source = isVector ? image : await createImageBitmap(file);
    const colors = mainColors(pixelsOf(source, size, isVector)).map((color) => toHex(color));
    return colors.length ? { name, address, colors } : refuse("is blank, so it has no color to offer.");
  } catch {
    return refuse("is damaged, or is not a picture. Use an SVG, PNG, JPEG or WebP file.");
  }
}

let latest: File | undefined;

export async function openLogo(file: File | undefined): Promise<void> {
  if (!file) return;
  latest = file;
  const result = await read(file);
  if (file === latest) logo.value = result;
}

/** Takes a file that is dropped anywhere on the page, which the browser would otherwise open in its place. */
export function acceptDrops(): void {
  const onDrag = (event: DragEvent): void => {
    if (!event.dataTransfer?.types.includes("Files")) return;
    event.preventDefault();
    if (event.type === "drop") openLogo(event.dataTransfer.files[0]);
  };
  addEventListener("dragover", onDrag);
  addEventListener("drop", onDrag);
}
