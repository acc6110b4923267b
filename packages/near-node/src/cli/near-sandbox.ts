// The `near-sandbox` executable: the part of nearcore's command line that sandbox tools use.
import { homedir } from "node:os";
import { join } from "node:path";
import { parseArgs } from "node:util";
import { PROTOCOL_VERSION } from "../protocol/config.ts";
import { dumpState } from "./dump-state.ts";
import { initHome } from "./home.ts";
import { runNode } from "./node.ts";

const USAGE = `An embedded NEAR node for development and tests.

Usage: near-sandbox [--home DIR] init [--chain-id ID] [--account-id ID]
       near-sandbox [--home DIR] run [--rpc-addr HOST:PORT]
       near-sandbox [--home DIR] view-state dump-state [--stream]

The node listens on 127.0.0.1 whatever HOST is. DIR is ~/.near by default.`;

async function main(): Promise<void> {
  const { values, positionals } = parseArgs({
    allowPositionals: true,
    options: {
      home: { type: "string", default: join(homedir(), ".near") },
      "chain-id": { type: "string" },
      "account-id": { type: "string" },
      "rpc-addr": { type: "string" },
      stream: { type: "boolean", default: false },
      help: { type: "boolean", short: "h" },
      version: { type: "boolean", short: "V" },
      // Accepted for the tools that pass them. There are no peers, and blocks are always fast.
      "network-addr": { type: "string" },
      fast: { type: "boolean" },
    },
  });
  const command = positionals.join(" ");
  if (values.help) console.log(USAGE);
  else if (values.version) console.log(`near-sandbox (embedded) (protocol ${PROTOCOL_VERSION})`);
  else if (command === "init") initHome(values.home, { chainId: values["chain-id"], accountId: values["account-id"] });
  else if (command === "view-state dump-state") dumpState(values.home, values.stream);
  else if (command === "run") {
    for (const signal of ["SIGINT", "SIGTERM", "SIGHUP"]) process.on(signal, () => process.exit());
    console.error(`Listening on ${await runNode(values.home, values["rpc-addr"])}`);
  } else throw new Error(command ? `Unknown command "${command}".\n\n${USAGE}` : USAGE);
}

main().catch((error: Error) => {
  console.error(error.message);
  process.exit(1);
});
