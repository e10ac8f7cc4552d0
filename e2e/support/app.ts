import { type ChildProcess, spawn } from "node:child_process";
import {
  cpSync,
  existsSync,
  mkdirSync,
  mkdtempSync,
  readdirSync,
  readFileSync,
  realpathSync,
  symlinkSync,
  writeFileSync,
} from "node:fs";
import { delimiter, dirname, join } from "node:path";
import { fileURLToPath } from "node:url";
import { stripVTControlCharacters } from "node:util";

export const REPOSITORY = fileURLToPath(new URL("../..", import.meta.url));

const manifestOf = (folder: string) => JSON.parse(readFileSync(join(folder, "package.json"), "utf8"));

export const PNPM = `npx --yes --prefer-offline ${manifestOf(REPOSITORY).packageManager}`;

/** Why the packages in stacks/newest cannot run here, if they cannot. */
export const NEWEST_NEEDS = Number.parseInt(process.versions.node, 10) < 22 && "These versions need Node 22.";

function link(target: string, path: string) {
  if (existsSync(path)) return;
  mkdirSync(dirname(path), { recursive: true });
  symlinkSync(realpathSync(target), path, "junction");
}

/** A user's project in a temporary folder, outside the repository. */
export class App {
  root = mkdtempSync(join(process.env.HUEPROOF_TEMP as string, "app-"));
  /** All that its commands have printed. */
  output = "";
  private children = new Set<ChildProcess>();

  /** Installs the packed package with only the dependencies it declares. */
  private unpack() {
    const packed = this.path("node_modules/hueproof");
    cpSync(join(process.env.HUEPROOF_TEMP as string, "package"), packed, { recursive: true });
    for (const name of Object.keys(manifestOf(packed).dependencies)) {
      link(join(REPOSITORY, "node_modules", name), join(packed, "node_modules", name));
    }
    return this;
  }

  /** Makes this a copy of one of the packages in stacks/tools or stacks/newest, with its locked dependencies and the packed package. */
  async installTools(name: string, workspace: "tools" | "newest" = "tools") {
    const filter = (path: string) => !path.endsWith("node_modules");
    cpSync(join(REPOSITORY, "e2e/stacks", workspace), this.root, { recursive: true, filter });
    await this.run(`${PNPM} install --frozen-lockfile --prefer-offline --filter ./${name}`);
    const hoisted = this.path("node_modules/.pnpm/node_modules/hueproof");
    this.root = this.path(name);
    // pnpm makes this link too, and postcss-loader finds its plugins through it.
    link(this.unpack().path("node_modules/hueproof"), hoisted);
    return this;
  }

  /** Installs the packed package, and links the tools of e2e/package.json. */
  install() {
    return this.unpack().linkTools(...Object.keys(manifestOf(join(REPOSITORY, "e2e")).devDependencies));
  }

  linkTools(...names: string[]) {
    for (const name of names)
      link(join(REPOSITORY, "e2e/node_modules", name), this.path(`node_modules/${name}`));
    return this;
  }

  path(file: string) {
    return join(this.root, file);
  }

  read(file: string) {
    return readFileSync(this.path(file), "utf8");
  }

  /** The joined text of the files with an extension, at any depth in a folder. */
  readAll(folder: string, extension: string) {
    const files = readdirSync(this.path(folder), { recursive: true, encoding: "utf8" });
    return files
      .filter((file) => file.endsWith(extension))
      .map((file) => this.read(join(folder, file)))
      .join("\n");
  }

  write(files: Record<string, string | Uint8Array>) {
    for (const [file, content] of Object.entries(files)) {
      mkdirSync(dirname(this.path(file)), { recursive: true });
      writeFileSync(this.path(file), content);
    }
    return this;
  }

  /** Starts a shell command, with the tools and `hueproof`'s own command on the `PATH`. It ends with the test. */
  start(command: string, env: Record<string, string | undefined> = {}) {
    const PATH = [
      this.path("node_modules/.bin"),
      join(REPOSITORY, "e2e/node_modules/.bin"),
      process.env.PATH,
    ].join(delimiter);
    // What pnpm and Playwright put in the environment is not in a user's.
    const inherited = Object.entries(process.env).filter(
      ([name]) =>
        !/^(npm_(package|lifecycle|command|execpath|config_user_agent)|PNPM_|FORCE_COLOR|NODE_PATH|NODE_OPTIONS)/.test(
          name,
        ),
    );
    const child = spawn(command, {
      cwd: this.root,
      shell: true,
      detached: true,
      env: { ...Object.fromEntries(inherited), PATH, ...env },
    });
    this.children.add(child);
    child.on("close", () => this.children.delete(child));
    for (const stream of [child.stdout, child.stderr]) {
      stream.setEncoding("utf8").on("data", (text) => {
        this.output += stripVTControlCharacters(text);
      });
    }
    return child;
  }

  /** Runs a command to its end. */
  async attempt(command: string, env?: Record<string, string | undefined>) {
    const child = this.start(command, env);
    const printed = { stdout: "", stderr: "" };
    for (const stream of ["stdout", "stderr"] as const) {
      child[stream].on("data", (text) => {
        printed[stream] += text;
      });
    }
    const code = await new Promise<number | null>((resolve) => child.on("close", resolve));
    return { code, ...printed };
  }

  /** Runs a command that must succeed, and gives its standard output. */
  async run(command: string, env?: Record<string, string | undefined>) {
    const { code, stdout, stderr } = await this.attempt(command, env);
    if (code !== 0) throw new Error(`${command} exited with ${code}:\n${stdout}\n${stderr}`);
    return stdout;
  }

  /** Starts a server, and gives the first loopback address that it prints. */
  serve(command: string, env?: Record<string, string | undefined>) {
    const from = this.output.length;
    const child = this.start(command, env);
    return new Promise<string>((resolve, reject) => {
      const look = () => {
        const [address] = /http:\/\/(localhost|127\.0\.0\.1):\d+/.exec(this.output.slice(from)) ?? [];
        if (address) resolve(address);
      };
      for (const stream of [child.stdout, child.stderr]) stream.on("data", look);
      child.on("close", () => reject(new Error(`${command} ended:\n${this.output}`)));
    });
  }

  /** Vite's dev server, on a free port. */
  dev(env?: Record<string, string>) {
    return this.serve("vite --host 127.0.0.1 --port 0", env);
  }

  /** Builds with Vite, minified, and serves the result. */
  async preview(env?: Record<string, string>) {
    await this.run("vite build", env);
    return this.serve("vite preview --host 127.0.0.1 --port 0", env);
  }

  stop() {
    for (const { pid } of this.children) {
      try {
        process.kill(-(pid as number), "SIGKILL");
      } catch {
        // It has just ended by itself.
      }
    }
  }
}
