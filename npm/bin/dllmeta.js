#!/usr/bin/env node
// Runs the native binary of this platform, and ends as it ends.

import { spawn } from "node:child_process";
import { createRequire } from "node:module";
import { constants } from "node:os";

const require = createRequire(import.meta.url);
const PLATFORM = `${process.platform}-${process.arch}`;

/** @type {NodeJS.Signals[]} */
const FORWARDED_SIGNALS = ["SIGINT", "SIGTERM", "SIGHUP", "SIGQUIT"];

/**
 * The binary in a platform's package, if that is installed.
 * @param {string} platform
 * @returns {string | undefined}
 */
function installed(platform) {
  try {
    return require.resolve(`@dllmeta/${platform}/dllmeta${process.platform === "win32" ? ".exe" : ""}`);
  } catch {
    return undefined;
  }
}

/** @returns {boolean} */
function usesGlibc() {
  const report = /** @type {{ header: { glibcVersionRuntime?: string } }} */ (process.report.getReport());
  return report.header.glibcVersionRuntime !== undefined;
}

/** @returns {string | undefined} */
function findBinary() {
  const [usual, musl] = [installed(PLATFORM), installed(`${PLATFORM}-musl`)];
  // A package manager that ignores the `libc` field installs both. Only then is the slow question asked.
  return usual && musl && !usesGlibc() ? musl : (usual ?? musl);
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

/**
 * @param {string} binary
 * @returns {void}
 */
function run(binary) {
  // The listeners come first, so that no signal can end this process and leave the binary running.
  for (const signal of FORWARDED_SIGNALS) {
    process.on(signal, () => child.kill(signal));
  }
  const child = spawn(binary, process.argv.slice(2), { stdio: "inherit" });
  child.on("error", (error) => {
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

run(
  process.env.DLLMETA_BINARY ||
    findBinary() ||
    fail(
      `the package @dllmeta/${PLATFORM}, which holds the binary, is not installed`,
      "install dllmeta on this system without --omit=optional, or set DLLMETA_BINARY to your own build",
    ),
);
