// NEP-591 global code. It is always named by its hash: code named by its publisher could be replaced under its users.
import { checkAccountId } from "../checks.ts";
import { checkCode, codeHash } from "../code-hash.ts";
import { RequestError } from "../errors.ts";
import { RpcError } from "../near/errors.ts";
import type { NearRpc } from "../near/rpc.ts";
import { publishingCost, type UnsignedTransaction } from "../near/transaction.ts";
import type { Signed } from "./call.ts";
import { checkNearBalance } from "./funding.ts";

export async function isCodePublished(rpc: NearRpc, hash: string): Promise<boolean> {
  try {
    await rpc.request("query", { request_type: "view_global_contract_code", code_hash: hash, finality: "optimistic" });
    return true;
  } catch (error) {
    if (error instanceof RpcError && error.causeName === "NO_GLOBAL_CONTRACT_CODE") return false;
    throw error;
  }
}

/** Burns 10 NEAR for each 100 KB. Anyone can then create contracts with `published: true`. */
export async function buildPublishCode(
  rpc: NearRpc,
  { accountId, code }: Signed & { code: Uint8Array },
): Promise<UnsignedTransaction[]> {
  checkAccountId(accountId, "account");
  checkCode(code);
  const hash = await codeHash(code);
  // NEAR would burn the price again.
  if (await isCodePublished(rpc, hash))
    throw new RequestError("BAD_ARGUMENT", `The code ${hash} is published already.`);
  await checkNearBalance(rpc, accountId, publishingCost(code));
  const actions = [{ type: "DeployGlobalContract" as const, code }];
  return [{ signerId: accountId, receiverId: accountId, actions, description: `Publish the code ${hash}` }];
}
