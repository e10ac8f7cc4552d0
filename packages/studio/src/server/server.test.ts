import {
  chmodSync,
  lstatSync,
  mkdtempSync,
  readdirSync,
  readFileSync,
  rmSync,
  symlinkSync,
  writeFileSync,
} from "node:fs";
import { request } from "node:http";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { Project } from "@hueproof/project";
import { describe, expect, onTestFinished, test, vi } from "vitest";
import { checkHost, checkSender, LARGEST_BODY } from "./guard";
import { serveStudio } from "./standalone";

const disk = vi.hoisted(() => ({ isFull: false }));

// A disk that fills takes the first bytes of a write, and refuses the rest.
vi.mock("node:fs", async (original) => {
  const fs = await original();
  const writeFileSync = (file, content, options) => {
    fs.writeFileSync(file, disk.isFull ? content.slice(0, 5) : content, options);
    if (disk.isFull) throw Object.assign(new Error("no space left on device"), { code: "ENOSPC" });
  };
  return { ...fs, writeFileSync };
});

const JSON_FILE = "hueproof.config.json";
const TS_FILE = "hueproof.config.ts";
const TEXT = '{\n  // Ours\n  "color": "#ff0000"\n}\n';
const BLUE = { color: "#0000ff" };

/** A studio on loopback, for a project of these files in a temporary folder. */
async function studio(files, project = {}) {
  const root = mkdtempSync(join(tmpdir(), "hueproof-studio-"));
  const write = (more) => {
    for (const [name, content] of Object.entries(more)) writeFileSync(join(root, name), content);
  };
  write(files);
  const server = await serveStudio({ root, project }, 0);
  onTestFinished(() => {
    server.close();
    server.closeAllConnections();
    rmSync(root, { recursive: true });
  });
  const { port } = server.address();
  const send = ({ method = "POST", path = "/config", headers = {}, body = "" }) =>
    new Promise((resolve, reject) => {
      const all = { origin: `http://127.0.0.1:${port}`, "content-type": "application/json", ...headers };
      const given = Object.fromEntries(Object.entries(all).filter(([, value]) => value));
      request({ host: "127.0.0.1", port, method, path, headers: given }, async (response) => {
        resolve({ status: response.statusCode, ...JSON.parse((await response.toArray()).join("")) });
      })
        .on("error", reject)
        .end(body);
    });
  const { revision, config, error } = await send({ method: "GET" });
  return {
    root,
    server,
    port,
    write,
    send,
    revision,
    config,
    error,
    save: (next, options = {}) => send({ body: JSON.stringify({ revision, config: next }), ...options }),
    files: () =>
      Object.fromEntries(readdirSync(root).map((name) => [name, readFileSync(join(root, name), "utf8")])),
  };
}

describe("a save", () => {
  test("writes the changed value and gives the next revision", async () => {
    const { save, send, files } = await studio({ [JSON_FILE]: TEXT });
    const { status, revision } = await save(BLUE);
    expect(status).toBe(200);
    expect(files()).toEqual({ [JSON_FILE]: TEXT.replace("ff0000", "0000ff") });
    await send({ body: JSON.stringify({ revision, config: { color: "#ff0000" } }) });
    expect(files()).toEqual({ [JSON_FILE]: TEXT });
  });

  const source = (color) => `// Café\r\nexport default { color: "${color}" };\r\n`;
  test.each([
    ["UTF-8 with a mark", (text) => Buffer.from(`\ufeff${text}`)],
    ["UTF-16 LE", (text) => Buffer.from(`\ufeff${text}`, "utf16le")],
    ["UTF-16 BE", (text) => Buffer.from(`\ufeff${text}`, "utf16le").swap16()],
    ["UTF-16 with no mark", (text) => Buffer.from(text, "utf16le")],
    ["Latin-1", (text) => Buffer.from(text, "latin1")],
  ])("keeps %s", async (_name, encode) => {
    const { save, root } = await studio({ [TS_FILE]: encode(source("#ff0000")) });
    await save(BLUE);
    expect(readFileSync(join(root, TS_FILE))).toEqual(encode(source(BLUE.color)));
  });

  test("keeps autotheme.yml's scalar, and a hex color with no #", async () => {
    const { save, config, files } = await studio({ "autotheme.yml": "color: 001122\nscalar: 1.5\n" });
    await save({ ...config, modularScale: 2, harmony: "triadic" });
    expect(files()).toEqual({ "autotheme.yml": "color: 001122\nscalar: 2\nharmony: triadic\n" });
  });

  test("writes through a symbolic link", async () => {
    const { send, root, files } = await studio({ "real.json": TEXT });
    symlinkSync("real.json", join(root, JSON_FILE));
    const { revision } = await send({ method: "GET" });
    await send({ body: JSON.stringify({ revision, config: BLUE }) });
    expect(lstatSync(join(root, JSON_FILE)).isSymbolicLink()).toBe(true);
    expect(files()["real.json"]).toContain(BLUE.color);
  });

  test.each([
    [{}, BLUE],
    [{ color: "#ff0000" }, { color: "#ff0000", harmony: "square" }],
    [{ config: "theme.yml" }, { ...BLUE, dark: { tint: 0 } }],
  ])("creates the config that a project with the options %j lacks", async (options, config) => {
    const { save, root } = await studio({}, options);
    expect(await save(config)).toMatchObject({ status: 200, exists: true, config });
    const project = new Project(root, options);
    expect(project.current().config).toMatchObject({ color: config.color });
  });

  test("leaves inline options out of the file, and its shorthands as they are", async () => {
    const text = '{ "color": "#ff0000", "contrast": "AA", "tint": 0 }';
    const { save, config, files } = await studio(
      { [JSON_FILE]: text },
      { contrast: { label: 5 }, label: "dark" },
    );
    expect(config).toEqual({ color: "#ff0000", contrast: { text: "AA", label: 5 }, tint: 0, label: "dark" });
    await save({ ...config, ...BLUE });
    expect(files()[JSON_FILE]).toBe(text.replace("ff0000", "0000ff"));
  });

  test("mends a config that loads and does not solve", async () => {
    const { save, files } = await studio({ [JSON_FILE]: '{ "color": "blu" }' });
    await save(BLUE);
    expect(files()[JSON_FILE]).toBe('{ "color": "#0000ff" }');
  });

  test("keeps text as text", async () => {
    const { save } = await studio({ [TS_FILE]: "export default { color: 'red' };" });
    const config = { color: "red", $schema: "'\"`\\\n\u2028 }; throw 1; //" };
    expect(await save(config)).toMatchObject({ status: 200, config });
  });
});

describe("nothing is written", () => {
  test.each([
    ["from another origin", { headers: { origin: "http://other.example" } }, 403],
    ["from another port", { headers: { origin: "http://127.0.0.1:1" } }, 403],
    ["from a sandboxed page", { headers: { origin: "null" } }, 403],
    ["with no origin", { headers: { origin: "" } }, 403],
    ["across sites", { headers: { "sec-fetch-site": "cross-site" } }, 403],
    ["under another host name", { headers: { host: "other.example", origin: "http://other.example" } }, 403],
    [
      "under a name that starts like ours",
      { headers: { host: "127.0.0.1.example", origin: "http://127.0.0.1.example" } },
      403,
    ],
    ["from a form", { headers: { "content-type": "text/plain" } }, 415],
    ["by another method", { method: "PUT" }, 405],
    ["at another path", { path: "/config/../other.json" }, 404],
    ["for a body that is too large", { body: " ".repeat(LARGEST_BODY + 1) }, 413],
    [
      "for one in chunks",
      { body: " ".repeat(LARGEST_BODY + 1), headers: { "transfer-encoding": "chunked" } },
      413,
    ],
    ["for a body that is not JSON", { body: "{" }, 400],
    ["for a body that is no object", { body: "null" }, 400],
  ])("%s", async (_name, options, status) => {
    const { save, files } = await studio({ [JSON_FILE]: TEXT });
    expect(await save(BLUE, options)).toMatchObject({ status, code: "request" });
    expect(files()).toEqual({ [JSON_FILE]: TEXT });
  });

  test("for a request that names a file", async () => {
    const { send, save, revision, files } = await studio({ [JSON_FILE]: TEXT });
    expect(
      await send({ body: JSON.stringify({ revision, config: BLUE, file: "other.json" }) }),
    ).toMatchObject({ status: 400 });
    expect(await save({ ...BLUE, config: "other.json" })).toMatchObject({ status: 422 });
    expect(files()).toEqual({ [JSON_FILE]: TEXT });
  });

  test.each([
    [{ color: "blu" }, "color"],
    [{ ...BLUE, harmoney: "triadic" }, 'Did you mean "harmony"'],
    [{ ...BLUE, colors: { "x;}</style>": "red" } }, "is refused"],
    [JSON.parse('{ "color": "red", "colors": { "__proto__": "red" } }'), "is refused"],
    [{ ...BLUE, light: { surface: "#808080" } }, "light.surface"],
  ])("for the invalid config %j", async (config, cause) => {
    const { save, files } = await studio({ [JSON_FILE]: TEXT });
    expect(await save(config)).toMatchObject({ status: 422, message: expect.stringContaining(cause) });
    expect(files()).toEqual({ [JSON_FILE]: TEXT });
  });

  const IMPORTING = {
    [TS_FILE]: 'import color from "./brand";\nexport default { color, tint: 0 };',
    "brand.ts": 'export default "red";',
  };

  test("when one of several changes is to an imported value", async () => {
    const { save, files } = await studio(IMPORTING);
    expect(await save({ ...BLUE, tint: 0.01 })).toMatchObject({ status: 409, code: "computed" });
    expect(files()).toEqual(IMPORTING);
  });

  test.each([{ [TS_FILE]: `${IMPORTING[TS_FILE]} // Edited` }, { "brand.ts": 'export default "green";' }])(
    "after the edit %j",
    async (edit) => {
      const { save, write, files } = await studio(IMPORTING);
      write(edit);
      expect(await save({ color: "red", tint: 0.01 })).toMatchObject({ status: 409, code: "changed" });
      expect(files()).toEqual({ ...IMPORTING, ...edit });
    },
  );

  test.each([{ color: "#00ff00" }, { color: "#00ff00", config: false }])(
    "under the inline options %j",
    async (options) => {
      const { save, files } = await studio({ [JSON_FILE]: TEXT }, options);
      expect(await save(BLUE)).toMatchObject({ status: 409, code: "inline" });
      expect(files()).toEqual({ [JSON_FILE]: TEXT });
    },
  );

  test("to a read-only file", async () => {
    const { save, root, files } = await studio({ [JSON_FILE]: TEXT });
    chmodSync(join(root, JSON_FILE), 0o444);
    expect(await save(BLUE)).toMatchObject({ code: "file", message: expect.stringContaining("read-only") });
    expect(files()).toEqual({ [JSON_FILE]: TEXT });
  });

  test.each([{ [JSON_FILE]: TEXT }, {}])("on a full disk, in the project %j", async (project) => {
    const { save, files } = await studio(project);
    disk.isFull = true;
    const refusal = await save(BLUE).finally(() => (disk.isFull = false));
    expect(refusal).toMatchObject({ code: "file", message: expect.stringContaining("the disk is full") });
    expect(files()).toEqual(project);
    expect(await save(BLUE)).toMatchObject({ status: 200 });
  });

  test("over a file that does not parse", async () => {
    const { save, error, files } = await studio({ [JSON_FILE]: '{ "color": ' });
    expect(error).toContain("line 1");
    expect(await save(BLUE)).toMatchObject({ status: 409, code: "file" });
    expect(files()).toEqual({ [JSON_FILE]: '{ "color": ' });
  });
});

describe("the server", () => {
  test("listens on loopback, and shows the config under no other name", async () => {
    const { server, send, port } = await studio({ [JSON_FILE]: TEXT });
    expect(server.address().address).toBe("127.0.0.1");
    expect(await send({ method: "GET", headers: { host: `localhost:${port}` } })).toMatchObject({
      status: 200,
    });
    for (const path of ["/", "/config"])
      expect(await send({ method: "GET", path, headers: { host: "other.example" } })).toMatchObject({
        status: 403,
      });
  });

  test("serves a page that cannot be framed, in which the config stays text", async () => {
    const { port } = await studio({ [JSON_FILE]: '{ "color": "red", "$schema": "</script><!--" }' });
    const response = await fetch(`http://127.0.0.1:${port}/`);
    expect(response.headers.get("content-security-policy")).toContain("frame-ancestors 'none'");
    expect((await response.text()).match(/<\/script|<!--/gi)).toEqual(["</script", "</script"]);
  });

  test("names a port that is in use", async () => {
    const { root, port } = await studio({});
    await expect(serveStudio({ root }, port)).rejects.toThrow(`${port} is in use`);
  });

  // A dev server may listen on the network, which these stand-in requests come from.
  const from = (remoteAddress, host) => ({
    socket: { remoteAddress },
    headers: { host, origin: `http://${host}`, "content-type": "application/json" },
  });

  test("shows itself under a dev server's allowed hosts, and saves under none of them", () => {
    for (const host of ["192.0.2.1:5173", "app.example:5173", "a.b.test"]) {
      expect(() => checkHost(from("127.0.0.1", host), ["app.example", ".b.test"])).not.toThrow();
      expect(() => checkSender(from("127.0.0.1", host))).toThrow("only at localhost");
    }
    expect(() => checkHost(from("127.0.0.1", "ab.test"), [".b.test"])).toThrow("host name");
    expect(() => checkSender(from("192.0.2.7", "localhost:5173"))).toThrow("only at localhost");
    expect(() => checkSender(from("::1", "[::1]:5173"))).not.toThrow();
  });
});
