import { type PublicKey, SystemProgram } from "@solana/web3.js";
import { z } from "zod";
import { ahead } from "../checks/attempt.ts";
import { type AddressKind, type ChainInspector, type TokenInspection, WHOLE } from "../checks/inspector.ts";
import { type BridgeAccounts, isNativeSol, keyOf } from "./addresses.ts";
import { checkBridgeable, isTokenOwned, parseTokenAccount, readMint, scalesAmounts, transferFeeOn } from "./mints.ts";
import { checkAccount, checkAddress, checkDelivery } from "./recipient.ts";
import type { SolanaRpc } from "./rpc.ts";
import { tryPayment } from "./trials.ts";

/** Lamports that cover a simulation's fee and the rent of any token account. */
const PAYER_NEEDS = 10_000_000n;

async function inspectAddress(rpc: SolanaRpc, bridge: BridgeAccounts, address: PublicKey): Promise<AddressKind> {
  checkAddress(bridge, address);
  // A wallet with no SOL has no account, but opening any of its token accounts named it.
  const params = [address, { limit: 1, commitment: "confirmed" }];
  const history = ahead(rpc.call("getSignaturesForAddress", params, z.array(z.unknown())));
  const [account] = await rpc.getMultipleAccountsInfo([address]);
  checkAccount(address, account);
  if (account) return account.owner.equals(SystemProgram.programId) ? "funded" : "contract";
  return (await history).length > 0 ? "funded" : "unused";
}

async function inspectToken(rpc: SolanaRpc, bridge: BridgeAccounts, token: PublicKey): Promise<TokenInspection> {
  const [mint, [solVault, vault], rent] = await Promise.all([
    isNativeSol(token) ? null : readMint(rpc, bridge, token),
    rpc.getMultipleAccountsInfo([bridge.solVault, bridge.vault(token)]),
    rpc.getRent(0),
  ]);
  const lamports = BigInt(solVault?.lamports ?? 0);
  const inVault = isTokenOwned(vault) ? parseTokenAccount(vault).amount : 0n;
  const locked = mint ? (mint.wrapped ? null : inVault) : lamports;

  return {
    decimals: mint?.decimals ?? 9,
    locked,
    rebases: mint !== null && scalesAmounts(mint),

    // A mint cannot run code of its own, so its extensions tell all that a transfer would.
    async tryDeposit() {
      if (mint) checkBridgeable(mint);
      return WHOLE;
    },

    async tryPayment(payee, amount) {
      const recipient = keyOf(payee, "BAD_RECIPIENT");
      const payable = mint && locked !== null && locked < amount ? locked : amount;
      // The vault of SOL is the one account known to have any. Without it, the accounts alone are checked.
      const canSimulate = lamports - rent - (mint ? 0n : amount) >= PAYER_NEEDS;
      const payment = { mint, recipient, amount: payable, payer: bridge.solVault };
      const delivery = checkDelivery(rpc, bridge, { mint, recipient, amount, rent });
      const simulation = canSimulate && ahead(tryPayment(rpc, bridge, payment));
      // The accounts give the better reason, so they are heard first.
      const { isHolder } = await delivery;
      await simulation;
      const fee = mint ? transferFeeOn(mint, amount) : 0n;
      return { isHolder, movement: fee > 0n ? { amount, debited: amount, credited: amount - fee } : undefined };
    },
  };
}

export function createSolanaInspector(rpc: SolanaRpc, bridge: BridgeAccounts): ChainInspector {
  return {
    inspectAddress: (address) => inspectAddress(rpc, bridge, keyOf(address, "BAD_RECIPIENT")),
    inspectToken: (token) => inspectToken(rpc, bridge, keyOf(token)),
  };
}
