import { storageCost } from "@estuary/amm-contracts";
import { base58 } from "@scure/base";
import { checkAccountId } from "../checks.ts";
import { checkCode, codeHash } from "../code-hash.ts";
import { RequestError } from "../errors.ts";
import type { NearRpc } from "../near/rpc.ts";
import { type Action, argumentBytes, type FunctionCallAction, type UnsignedTransaction } from "../near/transaction.ts";
import type { Signed } from "./call.ts";
import { checkNearBalance } from "./funding.ts";
import { isCodePublished } from "./published-code.ts";

/** The account, a key, and a contract's first records apart from what its arguments hold. */
const BASE_STORAGE_BYTES = 2_000;

const PUBLIC_KEY_BYTES: Record<string, number> = { ed25519: 32, secp256k1: 64 };

export interface NewContract extends Signed {
  code: Uint8Array;
  /** A full-access key for the new account. Without one, nobody can ever sign as it. */
  publicKey?: string;
  /** Refers to the code by its hash, and neither carries nor stores it. See `buildPublishCode`. */
  published?: boolean;
}

function checkPublicKey(publicKey: string): void {
  const [, curve = "", data = ""] = /^(\w+):([1-9A-HJ-NP-Za-km-z]{1,128})$/.exec(publicKey) ?? [];
  if (base58.decode(data).length === PUBLIC_KEY_BYTES[curve]) return;
  // The text is not repeated: the likely mistake is a secret key.
  throw new RequestError(
    "BAD_ARGUMENT",
    "The access key must be a public key, such as ed25519: and 32 bytes in base58.",
  );
}

async function referTo(rpc: NearRpc, code: Uint8Array): Promise<Action> {
  const hash = await codeHash(code);
  if (await isCodePublished(rpc, hash)) return { type: "UseGlobalContract", codeHash: hash };
  throw new RequestError("BAD_ARGUMENT", `The code ${hash} is not published on this network. Publish it first.`);
}

/** Creates, funds, deploys and initialises in one transaction, so that nobody can get in between. */
export async function createContractAccount(
  rpc: NearRpc,
  { accountId, code, publicKey, published }: NewContract,
  target: { contractId: string; init: FunctionCallAction; spareBalance: bigint; description: string },
): Promise<UnsignedTransaction[]> {
  const { contractId, init, description } = target;
  checkAccountId(accountId, "account");
  checkAccountId(contractId, "new account");
  checkCode(code);
  if (publicKey !== undefined) checkPublicKey(publicKey);
  if (contractId.slice(contractId.indexOf(".") + 1) !== accountId || contractId === accountId) {
    throw new RequestError(
      "BAD_ARGUMENT",
      `${accountId} can create only accounts named like name.${accountId}, not ${contractId}.`,
    );
  }
  if (await rpc.account(contractId)) {
    throw new RequestError("ACCOUNT_EXISTS", `The account ${contractId} exists already. Choose another name.`);
  }

  const install: Action = published ? await referTo(rpc, code) : { type: "DeployContract", code };
  const codeBytes = published ? 0 : code.length;
  const deposit = storageCost(codeBytes + argumentBytes(init).length + BASE_STORAGE_BYTES) + target.spareBalance;
  await checkNearBalance(rpc, accountId, deposit);
  const key: Action[] = publicKey === undefined ? [] : [{ type: "AddKey", publicKey }];
  const actions: Action[] = [{ type: "CreateAccount" }, { type: "Transfer", deposit }, ...key, install, init];
  return [{ signerId: accountId, receiverId: contractId, actions, description }];
}
