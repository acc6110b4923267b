// What stops this server's relayer in particular.
import { EVM_CHAINS, type EvmChain } from "@estuary/amm-contracts";
import { chainNameOf, foreignChainsOf, type Signers } from "@estuary/bridge-adapter";
import type { BiddingRelayer } from "@estuary/bridge-adapter/relay";
import type { Finding } from "../api/responses.ts";
import type { Context } from "../context.ts";
import { viewBridge } from "./bridge.ts";
import type { Watch } from "./watch.ts";

const inGwei = (wei: bigint): number => Number(wei) / 1e9;

function watchGasPrice({ adapter, metrics }: Context, relayer: BiddingRelayer, chain: EvmChain): Watch {
  const name = chainNameOf(adapter.network, chain);
  return {
    name: `gas price on ${chain}`,
    async read() {
      const status = await relayer.getGasStatus(chain);
      if (!status) return {};
      const [price, cap] = [inGwei(status.price), inGwei(status.cap)];
      metrics.gasPrice.set({ chain, of: "going" }, price);
      metrics.gasPrice.set({ chain, of: "cap" }, cap);
      const part = `deliveries on ${chain}`;
      if (status.price > status.cap) {
        const message = `Gas on ${name} costs ${price} gwei, above the relayer's cap of ${cap}, so deliveries wait.`;
        return { problems: [{ part, message, fix: `Raise relayer.maxFeeGwei.${chain}, or wait for gas to fall.` }] };
      }
      const message = `Deliveries that ${name} has long left out of its blocks: ${status.stuck}.`;
      const fix = `Check the relayer's balance there, and that the node at endpoints.${chain} passes transactions on.`;
      return { problems: status.stuck > 0 ? [{ part, message, fix }] : [] };
    },
  };
}

function watchStanding(context: Context, signers: Signers): Watch {
  const { network } = context.adapter;
  const accountId = signers.near?.accountId;
  const warnings = foreignChainsOf(network)
    .filter((chain) => !signers[chain === "sol" ? "sol" : "evm"])
    .map(
      (chain): Finding => ({
        part: `relayer's key for ${chain}`,
        message: `The relayer has no key for ${chainNameOf(network, chain)}, so payouts there wait for another relayer.`,
        fix: `Give it ${chain === "sol" ? "a Solana" : "an EVM"} key.`,
      }),
    );
  const untrusted = {
    part: "relayer's account",
    message: `The bridge does not trust ${accountId}, and refuses its proofs and its requests to sign.`,
    fix: "Have the account made a trusted relayer, or serve without --relayer and leave transfers to the hosted one.",
  };
  return {
    name: "relayer's standing",
    async read() {
      const isTrusted = await viewBridge(context, "is_trusted_relayer", { account_id: accountId });
      return { warnings, problems: isTrusted === false ? [untrusted] : [] };
    },
  };
}

export function watchRelayer(context: Context, relayer: BiddingRelayer, signers: Signers): Watch[] {
  const chains = EVM_CHAINS.filter((chain) => context.adapter.network.evm[chain]);
  return [watchStanding(context, signers), ...chains.map((chain) => watchGasPrice(context, relayer, chain))];
}
