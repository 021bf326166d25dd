// Takes programs through TypeScript, Tsonic and C#, in a project that has the compilers and the packages.

import assert from "node:assert/strict";

/** A script that writes the C# of these programs to all/. */
const compiler = (names) => `
import { mkdirSync, writeFileSync } from "node:fs";
import { resolve } from "node:path";
import { CSHARP_BACKEND_TARGET_ID, NATIVE_AOT_CAPABILITIES } from "@tsonic/csharp-backend";
import { emitCSharpFiles } from "@tsonic/csharp-emitter";
import { buildModuleDependencyGraph } from "@tsonic/frontend";

const names = ${JSON.stringify(names)};
const entryPointPath = resolve("programs/all.ts");
writeFileSync(entryPointPath, names.map((name) => \`import { main as \${name} } from "./\${name}/program.js";\\n\`).join(""));
const graph = buildModuleDependencyGraph(entryPointPath, {
  projectRoot: resolve("."),
  sourceRoot: resolve("programs"),
  rootNamespace: "App",
  typeRoots: [resolve("node_modules/@tsonic/globals")],
  backendTargetId: CSHARP_BACKEND_TARGET_ID,
  backendCapabilities: NATIVE_AOT_CAPABILITIES,
});
if (!graph.ok) throw new Error(JSON.stringify(graph.error, null, 2));
const { modules, bindings: clrBindings, bindingRegistry, surfaceCapabilities, targetRenderTable } = graph.value;
const csharp = emitCSharpFiles(modules, { rootNamespace: "App", entryPointPath, clrBindings, bindingRegistry, surfaceCapabilities, targetRenderTable });
if (!csharp.ok) throw new Error(JSON.stringify(csharp.errors, null, 2));
mkdirSync("all", { recursive: true });
for (const [name, text] of csharp.files) writeFileSync(\`all/\${name.replaceAll("/", ".")}\`, text);
`;

/**
 * Checks that each program prints the lines after its `// Prints:`.
 * `sources` has the programs by name, and `libraries` is a pattern for the DLLs that they use.
 */
export async function checkPrograms(t, { write, run }, sources, libraries) {
  const names = Object.keys(sources);
  // A folder is a namespace to Tsonic, so the classes of two programs can have one name.
  for (const name of names) write(`programs/${name}/program.ts`, sources[name]);
  write("programs.json", JSON.stringify({ extends: "./tsconfig.json", compilerOptions: { skipLibCheck: true }, include: ["programs"] }));
  write("programs.js", compiler(names));
  const start = (name) => `System.Console.Write("\\0");\n(typeof(App.${name}.program).GetMethod("main").Invoke(null, null) as System.Threading.Tasks.Task)?.Wait();\n`;
  write("all/Start.cs", names.map(start).join(""));
  run(`sed 's#../lib/\\*.dll#${libraries}#' app/app.csproj >all/all.csproj`);
  run("npx tsc --project programs.json && node programs.js && dotnet build all -o all-bin -clp:ErrorsOnly --disable-build-servers");
  const printed = run("dotnet all-bin/all.dll").split("\0").slice(1);
  for (const [index, name] of names.entries()) {
    const promised = sources[name].split("// Prints:\n")[1].replace(/^\/\/ /gm, "");
    await t.test(name, () => assert.equal(printed[index], promised));
  }
}
