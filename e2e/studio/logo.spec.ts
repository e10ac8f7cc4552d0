import { readFileSync } from "node:fs";
import { join } from "node:path";
import Color from "colorjs.io";
import { REPOSITORY } from "../support/app";
import { runAxe } from "../support/page";
import { expect } from "../support/test";
import { button } from "./page";
import { RED, test } from "./test";

const svg = (body, box = "0 0 96 32") =>
  `<svg xmlns="http://www.w3.org/2000/svg" viewBox="${box}">${body}</svg>`;
const WORDMARK =
  '<text x="34" y="23" font-size="17" font-weight="700" font-family="sans-serif">Harbor</text>';
const disc = (fill, r = 12) => `<circle cx="16" cy="16" r="${r}" fill="${fill}"/>`;

const ICONS = join(REPOSITORY, "node_modules/simple-icons");
const BRANDS = JSON.parse(readFileSync(join(ICONS, "data/simple-icons.json"), "utf8"));

/** Twenty from simple-icons, evenly spaced through its list, and six as designers lay them out. */
const LOGOS = [
  ...BRANDS.filter(({ hex }) => new Color(`#${hex}`).oklch.l < 0.95)
    .filter((_, place, all) => place % Math.ceil(all.length / 20) === 0)
    .map(({ slug, hex }) => [
      slug,
      `#${hex.toLowerCase()}`,
      readFileSync(join(ICONS, `icons/${slug}.svg`), "utf8").replace("<path", `<path fill="#${hex}"`),
    ]),
  ["a small mark by a black wordmark", "#ff5a1f", svg(disc("#ff5a1f", 6) + WORDMARK)],
  ["a pastel by a gray wordmark", "#f8c8dc", svg(`${disc("#f8c8dc")}<g fill="#444">${WORDMARK}</g>`)],
  ["two colors", "#1d4ed8", svg(disc("#1d4ed8", 15) + disc("#ff0000", 7))],
  ["an app icon", "#03525e", svg(`<path d="M0 0h32v32H0z" fill="#03525e"/>${disc("#fff", 9)}`, "0 0 32 32")],
  ["a mark on black", "#39ff14", svg(`<path d="M0 0h96v32H0z"/>${disc("#39ff14", 8)}`)],
  [
    "thin lines",
    "#7b4a21",
    svg('<circle cx="16" cy="16" r="12" fill="none" stroke="#7b4a21" stroke-width=".7"/>'),
  ],
];

/** The bytes of a picture of an SVG, on a color or on nothing. */
const raster = async (page, text, type, ground = "transparent") =>
  Buffer.from(
    await page.evaluate(
      async ([text, type, ground]) => {
        const image = Object.assign(new Image(), { src: `data:image/svg+xml,${encodeURIComponent(text)}` });
        await image.decode();
        const [width, height] = [500, Math.round((500 * image.height) / image.width)];
        const canvas = Object.assign(document.createElement("canvas"), {
          width: width + 40,
          height: height + 40,
        });
        const context = Object.assign(canvas.getContext("2d"), { fillStyle: ground });
        context.fillRect(0, 0, canvas.width, canvas.height);
        context.drawImage(image, 20, 20, width, height);
        return canvas.toDataURL(type, 0.85).split(",")[1];
      },
      [text, type, ground],
    ),
    "base64",
  );

async function give(page, name, content) {
  await page
    .getByLabel("Choose or drop a logo")
    .setInputFiles({ name, mimeType: "application/octet-stream", buffer: Buffer.from(content) });
  await page.locator(".offers", { hasText: name }).waitFor();
  return page.locator(".offers code").allTextContents();
}

test("a logo's own color is offered first, on white and on transparent", async ({ page, open }) => {
  await open();
  expect(LOGOS).toHaveLength(26);
  for (const [name, color, text] of LOGOS) {
    expect.soft((await give(page, `${name}.svg`, text))[0], `${name}.svg`).toBe(color);
    for (const ground of ["white", "transparent"]) {
      const file = `${name} on ${ground}.png`;
      expect
        .soft((await give(page, file, await raster(page, text, "image/png", ground)))[0], file)
        .toBe(color);
    }
    const [lossy] = await give(page, `${name}.jpg`, await raster(page, text, "image/jpeg", "white"));
    expect.soft(new Color(lossy).deltaEOK(color) * 100, `${name}.jpg`).toBeLessThan(3);
  }
});

test("a dropped logo gives the brand and a second color, runs no script and is sent nowhere", async ({
  page,
  open,
  save,
}) => {
  await open();
  const events = [];
  page.on("console", (message) => events.push(message.text()));
  page.on("request", (request) => {
    const isPoll = request.method() === "GET" && request.url().endsWith("/config");
    if (!isPoll && !request.url().startsWith("data:")) events.push(request.url());
  });
  // A script that ran would paint the discs red.
  const script =
    "for (const disc of document.querySelectorAll('circle')) disc.style.fill = 'red'; console.log('ran')";
  const text = svg(
    `${disc("#1d4ed8", 15)}${disc("#fcb700", 7)}<script>${script}</script><image href="${page.url()}/pixel.png" width="1" height="1" onerror="${script}"/>`,
  ).replace("<svg", `<svg onload="${script}"`);
  const dataTransfer = await page.evaluateHandle((text) => {
    const transfer = new DataTransfer();
    transfer.items.add(new File([text], "<b>logo.svg", { type: "image/svg+xml" }));
    return transfer;
  }, text);
  await page.getByRole("main").dispatchEvent("drop", { dataTransfer });
  await expect(page.locator(".offers code")).toHaveText(["#1d4ed8", "#fcb700"]);
  await expect(page.locator(".offers p")).toHaveText("<b>logo.svg");
  await expect(button(page, "Save")).toBeDisabled();
  expect((await runAxe(page, undefined, ".section:first-child")).violations).toEqual([]);

  await button(page, "Brand: #1d4ed8").press("Enter");
  await button(page, "Second color: #fcb700").click();
  expect(events).toEqual([]);
  expect(await save()).toEqual({ color: "#1d4ed8", colors: { secondary: "#fcb700" } });
});

test("a damaged, blank or oversized picture gets a message", async ({ page, open }) => {
  await open();
  const logo = svg(disc(RED) + WORDMARK);
  const [png, jpeg] = [
    await raster(page, logo, "image/png"),
    await raster(page, logo, "image/jpeg", "white"),
  ];
  const huge = Buffer.from(jpeg);
  // The frame's header holds its height and width.
  huge.writeUInt32BE(8000 * 0x10001, huge.indexOf(Buffer.from([0xff, 0xc0])) + 5);
  for (const [name, content, cause] of [
    ["cut.png", png.subarray(0, png.length / 2), "damaged"],
    ["cut.jpg", jpeg.subarray(0, jpeg.length / 2), "damaged"],
    ["cut.svg", logo.slice(0, -20), "damaged"],
    ["empty.png", "", "damaged"],
    ["notes.txt", "Our logo is red.", "not a picture"],
    ["blank.svg", svg(""), "blank"],
    ["white.png", await raster(page, svg(""), "image/png", "white"), "blank"],
    ["heavy.png", Buffer.concat([png, Buffer.alloc(10e6)]), "over 10 MB"],
    ["huge.jpg", huge, "over 50 megapixels"],
  ]) {
    expect.soft(await give(page, name, content), name).toEqual([]);
    await expect.soft(page.getByRole("alert"), name).toContainText(cause);
  }
  expect(await give(page, "misnamed.svg", png)).toEqual([RED, "#000000"]);
});
