/** Compiles contracts/evm into build/evm.json: each deployable contract's ABI and creation code. */
import { mkdirSync, readdirSync, readFileSync, renameSync, writeFileSync } from "node:fs";
import { createRequire } from "node:module";
import solc from "solc";

interface Output {
  errors?: { severity: string; formattedMessage: string }[];
  contracts: Record<string, Record<string, { abi: unknown; evm: { bytecode: { object: string } } }>>;
}

const folder = new URL("../contracts/evm/", import.meta.url);
const files = readdirSync(folder).filter((file) => file.endsWith(".sol"));
const input = {
  language: "Solidity",
  sources: Object.fromEntries(files.map((file) => [file, { content: readFileSync(new URL(file, folder), "utf8") }])),
  settings: {
    evmVersion: "cancun",
    viaIR: true,
    optimizer: { enabled: true },
    outputSelection: Object.fromEntries(files.map((file) => [file, { "*": ["abi", "evm.bytecode.object"] }])),
  },
};

function readImport(path: string): { contents: string } {
  return { contents: readFileSync(createRequire(import.meta.url).resolve(path), "utf8") };
}

const output: Output = JSON.parse(solc.compile(JSON.stringify(input), { import: readImport }));
const errors = output.errors?.filter((error) => error.severity === "error") ?? [];
if (errors.length > 0) throw new Error(errors.map((error) => error.formattedMessage).join("\n"));

const artifacts = Object.values(output.contracts)
  .flatMap((contracts) => Object.entries(contracts))
  .map(([name, { abi, evm }]) => [name, { abi, bytecode: `0x${evm.bytecode.object}` }]);
const target = new URL("../build/evm.json", import.meta.url);
const draft = new URL(`${target}.${process.pid}`);
mkdirSync(new URL(".", target), { recursive: true });
writeFileSync(draft, JSON.stringify(Object.fromEntries(artifacts)));
renameSync(draft, target);
