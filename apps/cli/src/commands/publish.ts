import { buildPublishCode, codeHash, isCodePublished, publishingCost } from "@estuary/amm-client";
import { EXCHANGE_WASM_PATH, TOKEN_WASM_PATH } from "@estuary/amm-contracts/wasm";
import { readCode } from "../contracts.ts";
import { type Options, openSession } from "../session.ts";
import { submitAndReport } from "../submit.ts";
import { formatNear } from "../terminal/format.ts";
import { printResult } from "../terminal/output.ts";

const CONTRACTS = {
  token: { file: TOKEN_WASM_PATH, command: "token create" },
  exchange: { file: EXCHANGE_WASM_PATH, command: "deploy" },
};

export async function publish(input: Options & { contract: keyof typeof CONTRACTS }): Promise<void> {
  const { contract } = input;
  const { file, command } = CONTRACTS[contract];
  const code = readCode(file);
  const session = await openSession(input, "bridge");
  const { rpc } = session.adapter;
  const details = { codeHash: await codeHash(code) };
  const next = `The console uses it by itself, and \`estuary ${command}\` with --published.`;
  if (await isCodePublished(rpc, details.codeHash)) {
    return printResult(input, { ...details, transactions: [] }, [`The code is published already. ${next}`]);
  }
  const proposal = {
    summary: [`Publish the ${contract}'s code, of ${Math.round(code.length / 1000)} KB`],
    steps: await buildPublishCode(rpc, { accountId: session.keys.accountId(), code }),
    details,
    irreversible: { warning: `It burns ${formatNear(publishingCost(code))}.`, phrase: contract },
  };
  await submitAndReport(session, proposal, `Published. ${next}`);
}
