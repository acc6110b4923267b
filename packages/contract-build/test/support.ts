import { mkdirSync, mkdtempSync, rmSync, symlinkSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { dirname, join } from "node:path";
import { fileURLToPath } from "node:url";
import { startWorker } from "@estuary/near-node/testing";
import { afterAll, beforeAll } from "vitest";
import { buildContract } from "../src/index.ts";

// near-api-js would print every log and failure.
process.env.NEAR_NO_LOGS = "1";

const PACKAGE = fileURLToPath(new URL("..", import.meta.url));
export const FIXTURES = join(PACKAGE, "test", "fixtures");

/** Makes throwaway projects, in folders with a space in their name, that can import the SDK. */
export function useProjects() {
  const root = mkdtempSync(join(tmpdir(), "contract build "));
  symlinkSync(join(PACKAGE, "node_modules"), join(root, "node_modules"), "junction");
  afterAll(() => rmSync(root, { recursive: true, force: true }));

  function project(files) {
    const folder = mkdtempSync(join(root, "project "));
    for (const [name, contents] of Object.entries(files)) {
      mkdirSync(dirname(join(folder, name)), { recursive: true });
      writeFileSync(join(folder, name), contents);
    }
    return { folder, entry: join(folder, "main.ts"), outFile: join(folder, "out", "main.wasm") };
  }
  return {
    project,
    buildSource: (source, others = {}) => buildContract(project({ "main.ts": source, ...others })),
    buildFixture: (name) => buildContract({ ...project({}), entry: join(FIXTURES, name) }),
  };
}

/** Starts a node for the file. `deploy` returns the contract's account. */
export function useNode() {
  let node;
  let count = 0;
  beforeAll(async () => {
    node = await startWorker();
  });
  afterAll(() => node?.stop());
  return {
    deploy: ({ wasm }) => node.createAccount(`contract-${count++}.test.near`, { code: wasm }),
    root: () => node.root,
  };
}

/** The contract calls itself. Gives the bytes returned, or the error that ended the call. */
export async function call(contract, method, args = {}, options = {}) {
  const { result } = await contract.callRaw(contract, method, args, { gas: 300n * 10n ** 12n, ...options });
  const { SuccessValue, Failure } = result.status;
  const error = Failure?.ActionError.kind.FunctionCallError;
  return {
    bytes: Buffer.from(SuccessValue ?? "", "base64"),
    error: Failure && (error?.ExecutionError ?? JSON.stringify(Failure)),
    logs: result.receipts_outcome.flatMap(({ outcome }) => outcome.logs),
    outcome: result.receipts_outcome[0].outcome,
  };
}

export async function callJson(contract, method, args = {}, options = {}) {
  const { bytes, error } = await call(contract, method, args, options);
  if (error) throw new Error(error);
  return JSON.parse(bytes.toString());
}

export function instructionsOf({ outcome }) {
  return Number(outcome.metadata.gas_profile.find(({ cost }) => cost === "WASM_INSTRUCTION").gas_used) / 822_756;
}
