// Reads the public surface of a built clone, which need not be this one. Nothing is started, and no chain is asked.
import { readdirSync, readFileSync } from "node:fs";
import { join } from "node:path";
import { pathToFileURL } from "node:url";
import { type Entry, readExports } from "./exports.ts";
import { joinNames, type Surface } from "./names.ts";

const LIBRARIES = ["amm-math", "amm-contracts", "amm-client", "bridge-adapter"];

/** Stands for anything: routes are declared without using what they will later answer from. */
const anything = new Proxy(() => {}, {
  get: (_, key) => (key === Symbol.toPrimitive ? () => 0 : anything),
  apply: () => anything,
});

/** The file of an app that declares an export, wherever it has been moved. */
function findDeclaration(root: string, app: string, name: string): string {
  const folder = join(root, "apps", app, "src");
  const declaration = new RegExp(`^export (function|const|type|class) ${name}\\b`, "m");
  const file = readdirSync(folder, { recursive: true, encoding: "utf8" })
    .map((path) => join(folder, path))
    .find((path) => path.endsWith(".ts") && declaration.test(readFileSync(path, "utf8")));
  if (!file) throw new Error(`Nothing in ${folder} exports ${name}. If it has a new name, give that in surface.ts.`);
  return file;
}

function entriesOf(root: string): Entry[] {
  const entryPoints = (folder: string): Entry[] => {
    const { name, exports } = JSON.parse(readFileSync(join(root, folder, "package.json"), "utf8"));
    // The patterns are `internal/*`, which is not public, and `build/*`, whose wasm is read below.
    return Object.entries<string>(exports)
      .filter(([path]) => !path.includes("*"))
      .map(([path, file]) => ({ name: name + path.slice(1), file: join(root, folder, file) }));
  };
  const declared = (app: string, only: string): Entry => ({ name: app, file: findDeclaration(root, app, only), only });
  return [
    ...LIBRARIES.flatMap((name) => entryPoints(`packages/${name}`)),
    ...entryPoints("apps/server").filter(({ name }) => name.endsWith("/api")),
    declared("cli", "CliErrorCode"),
    declared("cli", "EXIT"),
    declared("server", "Refusal"),
  ];
}

/** With the private callbacks, which a payout that is in flight during an upgrade still calls. */
function readMethods(root: string, wasm: string): Surface {
  const module = new WebAssembly.Module(readFileSync(join(root, "packages/amm-contracts/build", wasm)));
  const methods = WebAssembly.Module.exports(module).filter(({ kind }) => kind === "function");
  return { [wasm]: joinNames(methods.map(({ name }) => name)) };
}

/** @param command A commander `Command`. */
function readCommands(command, path = "estuary"): Surface {
  const flags = command.options.flatMap(({ short, long, required, optional, envVar, argChoices = [] }) => [
    ...[short, long].filter(Boolean).map((flag) => (required || optional ? `${flag}=` : flag)),
    ...argChoices.map((choice) => `${long}=${choice}`),
    ...(envVar ? [`$${envVar}`] : []),
  ]);
  const positions = command.registeredArguments.map((argument, i) => `<${i + 1}:${argument.name()}>`);
  const children = command.commands.flatMap((child) => [child.name(), ...child.aliases()].map((name) => [name, child]));
  const names = joinNames([...flags, ...positions, ...children.map(([name]) => name)]);
  return Object.assign(
    names ? { [`command ${path}`]: names } : {},
    ...children.map(([name, child]) => readCommands(child, `${path} ${name}`)),
  );
}

export async function readSurface(root: string): Promise<Surface> {
  const load = async (app: string, name: string) =>
    (await import(pathToFileURL(findDeclaration(root, app, name)).href))[name];
  const program = (await load("cli", "createProgram"))();
  const { routes } = (await load("server", "createApp"))(anything, { consoleDir: undefined, __proto__: anything });
  const { registry } = (await load("server", "createMetrics"))();

  const surface: Surface = {
    ...readExports(entriesOf(root)),
    ...readMethods(root, "exchange.wasm"),
    ...readMethods(root, "token.wasm"),
    ...readCommands(program),
  };
  for (const { method, path } of routes) {
    // Patterns are middleware and fallbacks. A caller never sees the name of a path's parameter.
    const key = `route ${path.replace(/:\w+/g, "{}")}`;
    if (!path.includes("*")) surface[key] = joinNames([method, ...(surface[key]?.split(" ") ?? [])]);
  }
  for (const { name, type, labelNames } of registry.getMetricsAsArray()) {
    surface[`metric ${name}`] = joinNames([type, ...labelNames.map((label) => `{${label}}`)]);
  }
  return Object.fromEntries(Object.entries(surface).sort(([a], [b]) => (a < b ? -1 : 1)));
}
