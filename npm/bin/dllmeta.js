#!/usr/bin/env node
// Runs the native binary of this platform, and ends as it ends.

import { spawn } from "node:child_process";
import { createRequire } from "node:module";
import { constants } from "node:os";

const require = createRequire(import.meta.url);
const PLATFORM = `${process.platform}-${process.arch}`;
const IS_WINDOWS = process.platform === "win32";

/** @type {NodeJS.Signals[]} */
const SIGNALS = IS_WINDOWS ? ["SIGINT", "SIGBREAK", "SIGHUP"] : ["SIGINT", "SIGTERM", "SIGHUP", "SIGQUIT"];

/**
 * The binary in a platform's package, if that is installed.
 * @param {string} platform
 * @returns {string | undefined}
 */
function installed(platform) {
  try {
    return require.resolve(`@dllmeta/${platform}/dllmeta${IS_WINDOWS ? ".exe" : ""}`);
  } catch {
    return undefined;
  }
}

/**
 * The platform with its C library, which is slow to find out.
 * @returns {string}
 */
function exactPlatform() {
  const report = /** @type {{ header: { glibcVersionRuntime?: string } }} */ (process.report.getReport());
  return process.platform === "linux" && !report.header.glibcVersionRuntime ? `${PLATFORM}-musl` : PLATFORM;
}

/** @returns {string | undefined} */
function findBinary() {
  const [usual, musl] = [installed(PLATFORM), installed(`${PLATFORM}-musl`)];
  // A package manager that ignores the `libc` field installs both. Only then is the slow question asked.
  return usual && musl ? installed(exactPlatform()) : (usual ?? musl);
}

/**
 * @param {string} message
 * @param {string} help
 * @returns {never}
 */
function fail(message, help) {
  console.error(`error: ${message}\n  help: ${help}`);
  process.exit(1);
}

/** @returns {never} */
function failForPackage() {
  const platform = exactPlatform();
  const name = `@dllmeta/${platform}`;
  const manifest = /** @type {{ optionalDependencies?: Record<string, string> }} */ (require("../package.json"));
  if (!manifest.optionalDependencies?.[name]) {
    fail(`this package has no binary for ${platform}`, "build dllmeta with cargo, and set DLLMETA_BINARY to it");
  }
  fail(
    `the package ${name}, which holds the binary, is not installed`,
    "install dllmeta on this system without --omit=optional, or set DLLMETA_BINARY to your own build",
  );
}

/**
 * @param {string} binary
 * @returns {void}
 */
function run(binary) {
  // The listeners come first, so that no signal can end this process and leave the binary running.
  // On Windows the console tells the binary itself, and `kill` would end it before it has cleared up.
  for (const signal of SIGNALS) {
    process.on(signal, () => IS_WINDOWS || child.kill(signal));
  }
  const child = spawn(binary, process.argv.slice(2), { stdio: "inherit" });
  child.on("error", (error) => {
    // A binary for glibc does not start on Alpine, and the system only says that there is no such file.
    if (!process.env.DLLMETA_BINARY && !installed(exactPlatform())) failForPackage();
    fail(`${binary} cannot be run: ${error.message}`, "install dllmeta again, or set DLLMETA_BINARY to a build for this system");
  });
  child.on("exit", (code, signal) => {
    // A shell's code for a signal stands in for one that Node ignores.
    process.exitCode = signal ? 128 + constants.signals[signal] : (code ?? 1);
    if (signal) {
      process.removeAllListeners(signal);
      process.kill(process.pid, signal);
    }
  });
}

run(process.env.DLLMETA_BINARY || findBinary() || failForPackage());
