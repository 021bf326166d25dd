// The packed tarballs, as a user installs and runs them.

import assert from "node:assert/strict";
import { spawn } from "node:child_process";
import { once } from "node:events";
import fs from "node:fs";
import path from "node:path";
import { test } from "node:test";

import { ENVIRONMENT, ROOT, ZOO, folder, pack, project, readJson, run } from "./support.js";

const tarballs = pack();
const root = project(tarballs);
const launcher = path.join(root, "node_modules/.bin/dllmeta");

/** Starts the launcher on a script of Node's in place of the binary, and waits until that prints. */
async function launch(script) {
  const env = { ...ENVIRONMENT, DLLMETA_BINARY: process.execPath };
  const child = spawn(launcher, ["-e", `${script}; console.log("ready"); setTimeout(() => {}, 60_000)`], { env });
  await once(child.stdout, "data");
  return child;
}

/** The environment in which Node reports this processor, and no glibc, as on Alpine. */
function withoutGlibc(arch = process.arch) {
  const script = `process.report.getReport = () => ({ header: {} }); Object.defineProperty(process, "arch", { value: "${arch}" })`;
  return { NODE_OPTIONS: `--import=data:text/javascript,${encodeURIComponent(script)}` };
}

/** The tarballs for glibc, for musl and of the launcher. The first binary lacks its loader, as it would on Alpine. */
function packForAlpine() {
  const [glibc, musl] = ["#!/absent/loader\n", "#!/bin/sh\necho musl\n"].map((text) => {
    const file = path.join(folder(), "dllmeta");
    fs.writeFileSync(file, text);
    return file;
  });
  return pack(`linux-${process.arch}=${glibc}`, `linux-${process.arch}-musl=${musl}`);
}

test("npx dllmeta generate runs in an empty project", () => {
  run(root, ["npx", "dllmeta", "generate", "lib", "-o", "out put"]);
  assert.equal(readJson(root, "out put/Zoo.Animals/metadata.json").types.Cat.isSealed, true);
});

test("the packages have the binary's version, and no install script", () => {
  const { version, optionalDependencies } = readJson(root, "node_modules/dllmeta/package.json");
  assert.equal(run(root, [launcher, "--version"]).stdout, `dllmeta ${version}\n`);
  assert.deepEqual(Object.values(optionalDependencies), [version]);
  for (const name of ["dllmeta", ...Object.keys(optionalDependencies)]) {
    assert.equal(readJson(root, "node_modules", name, "package.json").scripts, undefined);
    assert.ok(fs.existsSync(path.join(root, "node_modules", name, "LICENSE-MIT")));
  }
});

test("exit codes and standard streams pass through", () => {
  assert.match(run(root, [launcher, "uids", "lib"]).stdout, /^Zoo\.Animals\.Cat$/m);
  run(root, [launcher, "generate", "lib", "-o", "never", "--check"], { status: 1 });
  run(root, [launcher, "generate", "--no-such-option"], { status: 2 });
  assert.match(run(root, [launcher, "generate", "absent.dll"], { status: 3 }).stderr, /absent\.dll/);
});

for (const signal of ["SIGINT", "SIGTERM", "SIGHUP"]) {
  test(`${signal} reaches the binary`, async () => {
    const child = await launch(`process.on("${signal}", () => process.exit(42))`);
    child.kill(signal);
    assert.deepEqual(await once(child, "exit"), [42, null]);
  });
}

test("a signal that ends the binary ends the launcher", async () => {
  const child = await launch("");
  child.kill("SIGTERM");
  assert.deepEqual(await once(child, "exit"), [null, "SIGTERM"]);
});

test("a missing platform package is an error that names it", () => {
  const { stderr } = run(project(tarballs.slice(-1)), ["npx", "dllmeta", "--version"], { status: 1 });
  assert.match(stderr, new RegExp(`^error: the package @dllmeta/${process.platform}-${process.arch}.* not installed`));
});

test("Alpine runs the binary for musl, also where both are installed", () => {
  const [both, root] = [packForAlpine(), project([])];
  run(root, ["npm", "install", "--force", ...both]);
  assert.equal(run(root, ["node_modules/.bin/dllmeta"], { env: withoutGlibc() }).stdout, "musl\n");
});

test("on Alpine the error names the package for musl, even if the one for glibc is installed", () => {
  const [glibc, , main] = packForAlpine();
  for (const installed of [[main], [glibc, main]]) {
    const { stderr } = run(project(installed), ["node_modules/.bin/dllmeta"], { status: 1, env: withoutGlibc() });
    assert.match(stderr, new RegExp(`^error: the package @dllmeta/linux-${process.arch}-musl, .* not installed`));
  }
});

test("a platform that no package serves is an error that says so", () => {
  const { stderr } = run(root, [launcher], { status: 1, env: withoutGlibc("s390x") });
  assert.match(stderr, /^error: this package has no binary for linux-s390x-musl\n {2}help: build dllmeta/);
});

test("a binary that cannot be run is an error that names it", () => {
  const { stderr } = run(root, [launcher], { status: 1, env: { DLLMETA_BINARY: "./absent" } });
  assert.match(stderr, /^error: \.\/absent cannot be run/);
});

test("each platform's package says where it runs", () => {
  const standIn = path.join(ZOO, "Zoo.dll");
  const [windows, alpine, main] = pack(`win32-x64=${standIn}`, `linux-arm64-musl=${standIn}`);
  const manifest = (tarball) => JSON.parse(run(root, ["tar", "-xzOf", tarball, "package/package.json"]).stdout);
  const limits = ({ os, cpu, libc }) => ({ os, cpu, libc });
  assert.deepEqual(limits(manifest(windows)), { os: ["win32"], cpu: ["x64"], libc: undefined });
  assert.deepEqual(limits(manifest(alpine)), { os: ["linux"], cpu: ["arm64"], libc: ["musl"] });
  assert.match(run(root, ["tar", "-tzf", windows]).stdout, /^package\/dllmeta\.exe$/m);
  assert.deepEqual(Object.keys(manifest(main).optionalDependencies).sort(), ["@dllmeta/linux-arm64-musl", "@dllmeta/win32-x64"]);
});

test("the files of a release install together, whatever other platforms they are for", () => {
  const [binaries, out] = [folder(), folder()];
  const workflow = fs.readFileSync(path.join(ROOT, ".github/workflows/release.yml"), "utf8");
  for (const [, runtime] of workflow.matchAll(/runtime: ([\w-]+)/g)) {
    const name = `${runtime}/dllmeta${runtime.startsWith("win-") ? ".exe" : ""}`;
    fs.cpSync(name === "linux-x64/dllmeta" ? process.env.DLLMETA : path.join(ZOO, "Zoo.dll"), path.join(binaries, name));
  }
  run(root, [path.join(ROOT, "scripts/pack-release"), binaries, out]);
  const { stdout } = run(out, ["sha256sum", "--check", "SHA256SUMS"]);
  const archives = ["-win-x64.zip", "-win-arm64.zip", "-osx-arm64.tar.gz", "-linux-musl-x64.tar.gz"];
  for (const name of [...archives, "-linux-arm64-musl-", "-darwin-arm64-", "-win32-arm64-", ".win-x64.", ".linux-musl-x64."]) {
    assert.ok(stdout.includes(`dllmeta${name}`), stdout);
  }
  const all = fs.readdirSync(out).filter((name) => name.endsWith(".tgz"));
  run(project(all.map((name) => path.join(out, name))), ["npx", "dllmeta", "uids", "lib"]);
});

test("packing refuses a wrong platform and a missing binary", () => {
  const script = path.join(ROOT, "scripts/pack-npm");
  assert.match(run(root, [script, folder(), "linux=x"], { status: 2 }).stderr, /not PLATFORM=BINARY/);
  assert.match(run(root, [script, folder(), "linux-x64=absent"], { status: 3 }).stderr, /absent does not exist/);
});
