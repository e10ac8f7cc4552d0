// Windows' Node under Wine, with what it takes to install the two.
import { execFileSync, execSync, spawnSync } from "node:child_process";
import { existsSync, mkdirSync, readFileSync, symlinkSync, writeFileSync } from "node:fs";
import { join, relative } from "node:path";
import { stripVTControlCharacters } from "node:util";
import { REPOSITORY } from "../support/app";
import { IS_DEBIAN_ROOT } from "../support/browser";

const NODE = join(REPOSITORY, "node_modules/.cache/windows-node");

const has = (command: string) => spawnSync(`command -v ${command}`, { shell: true }).status === 0;

function installWine() {
  if (has("wine")) return;
  if (!IS_DEBIAN_ROOT) throw new Error("This needs Wine. On Debian: sudo apt-get install wine wine64");
  console.log("Installing from Debian, with apt-get: wine wine64");
  const install = "DEBIAN_FRONTEND=noninteractive apt-get install -y -qq --no-install-recommends wine wine64";
  execSync(`apt-get update -qq && ${install}`, { stdio: ["ignore", "ignore", 2] });
}

function installNode() {
  if (existsSync(join(NODE, "node.exe"))) return;
  if (!has("micromamba")) {
    throw new Error(
      `This needs Windows' Node 22. Install micromamba to have it fetched, or put node.exe in ${NODE}.`,
    );
  }
  console.log("Installing from conda-forge, with micromamba: Node 22 for Windows");
  const args = ["create", "-y", "-q", "--platform", "win-64", "-p", NODE, "-c", "conda-forge", "nodejs=22"];
  execFileSync("micromamba", args, { stdio: ["ignore", "ignore", 2] });
}

/** A new Windows, whose files are all in one temporary folder. */
export class Wine {
  /** The folder that is `C:\`. */
  readonly drive: string;
  private readonly env: NodeJS.ProcessEnv;

  constructor(private readonly folder: string) {
    installWine();
    installNode();
    const prefix = join(folder, "wine");
    this.drive = join(prefix, "drive_c");
    this.env = {
      HOME: folder,
      PATH: process.env.PATH,
      WINEPREFIX: prefix,
      WINEDEBUG: "-all",
      // Or Wine offers to download .NET and a browser engine.
      WINEDLLOVERRIDES: "mscoree=;mshtml=",
      WINEPATH: `Z:${NODE.replaceAll("/", "\\")}`,
    };
    mkdirSync(prefix);
    // Node refuses to start on Wine's default, Windows 7.
    execFileSync("winecfg", ["-v", "win10"], { env: this.env, stdio: "ignore" });
  }

  /** Gives a folder a drive letter of its own, as `subst` does. */
  subst(letter: string, folder: string) {
    symlinkSync(folder, join(this.drive, `../dosdevices/${letter.toLowerCase()}:`));
  }

  /** How Windows spells a folder of `C:`, less the drive. */
  pathOf(folder: string) {
    return `\\${relative(this.drive, folder).replaceAll("/", "\\")}`;
  }

  /** Runs a line of cmd.exe in a folder, which keeps the spelling that it is given. */
  run(folder: string, line: string) {
    const [script, stdout, stderr] = ["run.cmd", "stdout", "stderr"].map((name) => join(this.drive, name));
    // Under Wine, Node cannot write to a pipe.
    writeFileSync(
      script,
      `@cd /d "${folder}"\r\n@${line} <NUL >C:\\stdout 2>C:\\stderr\r\n@exit %errorlevel%\r\n`,
    );
    const options = { env: this.env, cwd: this.folder, stdio: "ignore", timeout: 300_000 } as const;
    const { status: code, error } = spawnSync("wine", ["cmd", "/c", "C:\\run.cmd"], options);
    if (error) throw error;
    const read = (file: string) => stripVTControlCharacters(readFileSync(file, "utf8"));
    return { code, stdout: read(stdout), stderr: read(stderr) };
  }

  stop() {
    spawnSync("wineserver", ["-k"], { env: this.env });
  }
}
