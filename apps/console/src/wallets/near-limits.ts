// What near-connect's wallets cannot sign, from the source of their connectors. Their manifest does not say.
import type { Action, UnsignedTransaction } from "@estuary/amm-client";
import { plainText } from "../text/untrusted.ts";
import type { Wallet } from "./wallet.ts";

/** What a transaction can ask of a wallet, beyond calls with JSON arguments. */
export type Ability = "accounts" | "code" | "upgrade" | "published" | "publish";

const ANY_CODE: Ability[] = ["code", "upgrade", "publish"];
const GLOBAL_CODE: Ability[] = ["published", "publish"];
const EVERYTHING: Ability[] = ["accounts", "published", ...ANY_CODE];

/** By the wallet's id. One that is not here is let try. */
const LIMITS = new Map<string, { lacks: Ability[]; because: string }>([
  ["mynearwallet", { lacks: ANY_CODE, because: "it passes the whole transaction in a URL" }],
  ["near-cli", { lacks: ANY_CODE, because: "it passes the whole transaction on a command line" }],
  ["hot-wallet", { lacks: ANY_CODE, because: "it passes transactions as JSON, which garbles bytes" }],
  ["intear-wallet", { lacks: ["upgrade"], because: "it takes a call's arguments only as JSON" }],
  ["ledger", { lacks: GLOBAL_CODE, because: "its connector does not know that kind of action" }],
  ["wallet-connect", { lacks: GLOBAL_CODE, because: "its connector does not know that kind of action" }],
  ["unity-wallet", { lacks: GLOBAL_CODE, because: "its connector does not know that kind of action" }],
  ["okx-wallet", { lacks: EVERYTHING, because: "it signs plain function calls, and drops every other action" }],
  ["trezu-wallet", { lacks: EVERYTHING, because: "its proposals hold only transfers and calls with JSON arguments" }],
]);

const WORDING: Record<Ability, string> = {
  accounts: "create an account or change its keys",
  code: "carry a contract's code",
  upgrade: "carry the code of an upgrade",
  published: "use published code",
  publish: "publish a contract's code",
};

/** Their connectors encode every action that the console builds. */
export const ABLE_WALLETS = "Meteor or Nightly";

function abilityFor(action: Action): Ability | undefined {
  switch (action.type) {
    case "FunctionCall":
      return action.args instanceof Uint8Array ? "upgrade" : undefined;
    case "Transfer":
      return undefined;
    case "DeployContract":
      return "code";
    case "UseGlobalContract":
      return "published";
    case "DeployGlobalContract":
      return "publish";
    default:
      return "accounts";
  }
}

/** A sentence that says why the wallet cannot do that, or undefined if nothing is known against it. */
export function limitOf(wallet: Pick<Wallet, "id" | "name"> | undefined, ability: Ability): string | undefined {
  const limit = wallet && LIMITS.get(wallet.id);
  if (!limit?.lacks.includes(ability)) return undefined;
  return `${plainText(wallet?.name ?? "", 40)} cannot ${WORDING[ability]}: ${limit.because}.`;
}

export function findLimit(
  wallet: Pick<Wallet, "id" | "name"> | undefined,
  transactions: UnsignedTransaction[],
): string | undefined {
  const abilities = transactions.flatMap(({ actions }) => actions.flatMap((action) => abilityFor(action) ?? []));
  return abilities.map((ability) => limitOf(wallet, ability)).find(Boolean);
}
