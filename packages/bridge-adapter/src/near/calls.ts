// The calls that carry proofs and ask for signatures, built by Omni Bridge's SDK. It loads the whole Wormhole SDK,
// so this file is only ever reached through import().
import type { UnsignedTransaction } from "@estuary/amm-client";
import { ATTACHED_GAS, type ForeignChain } from "@estuary/amm-contracts";
import { ChainKind, type NearUnsignedTransaction } from "@omni-bridge/core";
import {
  BindTokenArgsSchema,
  createNearBuilder,
  EvmVerifyProofArgsSchema,
  MPCSignature,
  ProofKind,
  type StorageDepositAction,
  WormholeVerifyProofArgsSchema,
} from "@omni-bridge/near";
import { CHAIN_KINDS } from "../chain-kind.ts";
import type { Signed } from "../chain-port.ts";
import type { Network } from "../network.ts";
import type { Proof } from "../proofs.ts";
import type { MpcSignature, NearTransfer } from "./events.ts";

export interface NearCalls {
  /** `recordCost` is for the bridge's own record of the transfer. What it does not need comes back. */
  finTransfer(proof: Proof, registrations: StorageDepositAction[], recordCost: bigint): UnsignedTransaction;
  signTransfer(transfer: Pick<NearTransfer, "id" | "fee" | "nativeFee">): UnsignedTransaction;
  claimFee(proof: Proof): UnsignedTransaction;
  logMetadata(nearTokenId: string): UnsignedTransaction;
  deployToken(proof: Proof, deposit: bigint): UnsignedTransaction;
  bindToken(proof: Proof, deposit: bigint): UnsignedTransaction;
}

const kindOf = (chain: ForeignChain): ChainKind => ChainKind[CHAIN_KINDS[chain].name];

function proverArgs(proof: Proof): Uint8Array {
  const proof_kind = ProofKind[proof.event];
  return "vaa" in proof
    ? WormholeVerifyProofArgsSchema.serialize({ proof_kind, vaa: proof.vaa })
    : EvmVerifyProofArgsSchema.serialize({ proof_kind, proof: proof.receipt });
}

export function toSigned<Payload>({
  payload,
  signature,
}: {
  payload: Payload;
  signature: MpcSignature;
}): Signed<Payload> {
  return { payload, signature: MPCSignature.fromRaw(signature).toBytes() };
}

export function createNearCalls({ near }: Network, signerId: string): NearCalls {
  // The SDK knows only its two networks' accounts, so the receiver is replaced below. It makes no request here.
  const builder = createNearBuilder({ network: "testnet", rpcUrl: near.rpcUrl });
  // The SDK's 120 Tgas for deploy_token leaves a deployer little to spare, and unused gas is refunded.
  const toBridge = ({ actions }: Pick<NearUnsignedTransaction, "actions">, deposit?: bigint): UnsignedTransaction => ({
    signerId,
    receiverId: near.bridge,
    actions: actions.map((action) => ({ ...action, gas: ATTACHED_GAS.maximum, deposit: deposit ?? action.deposit })),
  });

  return {
    finTransfer(proof, storageDepositActions, recordCost) {
      const evidence =
        "vaa" in proof
          ? { vaa: proof.vaa }
          : { evmProof: { proof_kind: ProofKind.InitTransfer, proof: proof.receipt } };
      const call = builder.buildFinalization({
        sourceChain: kindOf(proof.chain),
        signerId,
        storageDepositActions,
        ...evidence,
      });
      return toBridge(
        call,
        storageDepositActions.reduce((sum, action) => sum + (action.storage_deposit_amount ?? 0n), recordCost),
      );
    },

    signTransfer({ id, fee, nativeFee }) {
      const transferId = { origin_chain: CHAIN_KINDS[id.originChain].name, origin_nonce: id.originNonce };
      const fees = { fee: String(fee), native_fee: String(nativeFee) };
      return toBridge(builder.buildSignTransfer(transferId, signerId, fees, signerId));
    },

    // The SDK has no builder for this call, whose arguments have the layout of bind_token's.
    claimFee(proof) {
      const args = BindTokenArgsSchema.serialize({ chain_kind: kindOf(proof.chain), prover_args: proverArgs(proof) });
      return toBridge({ actions: [{ type: "FunctionCall", methodName: "claim_fee", args, gas: 0n, deposit: 1n }] });
    },

    logMetadata: (nearTokenId) => toBridge(builder.buildLogMetadata(nearTokenId, signerId)),
    deployToken: (proof, deposit) =>
      toBridge(builder.buildDeployToken(kindOf(proof.chain), proverArgs(proof), signerId, deposit)),
    bindToken: (proof, deposit) =>
      toBridge(builder.buildBindToken(kindOf(proof.chain), proverArgs(proof), signerId, deposit)),
  };
}
