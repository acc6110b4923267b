import {
  batchTransactions,
  buildSwap as buildNearSwap,
  buildOrder,
  buildRegistration,
  functionCall,
  type Market,
  type UnsignedTransaction,
  viewExchange,
} from "@estuary/amm-client";
import {
  ATTACHED_GAS,
  type ChainAddress,
  ContractError,
  chainOf,
  encodeOrder,
  type ForeignChain,
  GAS,
  localAddressOf,
  type Order,
} from "@estuary/amm-contracts";
import { formatAmount } from "@estuary/amm-math";
import { base64urlnopad } from "@scure/base";
import { type BridgeAdapter, currentTime } from "../adapter.ts";
import { isOnNear, nearIdOf } from "../address.ts";
import { isNativeCoin } from "../chain-kind.ts";
import { BridgeError } from "../errors.ts";
import { buildBridgeStorage } from "../near/storage.ts";
import { buildBridgeGuard } from "../near/strangers.ts";
import { exchangeOf } from "../network.ts";
import { getBalance, getTokenDetails } from "../tokens.ts";
import type { Step } from "../transactions.ts";
import { finalityOf } from "./crossing.ts";
import { checkGasMoney, type GasOptions } from "./gas.ts";
import type { SwapQuote } from "./types.ts";

type Addressed = SwapQuote & { sender: ChainAddress; recipient: ChainAddress };

async function checkFunds(adapter: BridgeAdapter, quote: Addressed, options: GasOptions): Promise<void> {
  const { tokenIn, amountIn, sender } = quote;
  const gas = checkGasMoney(adapter, quote, options);
  // Asked at once, but a lack of the token is the first thing to say.
  const [balance] = await Promise.all([getBalance(adapter, tokenIn, sender), gas.catch(() => undefined)]);
  if (balance >= amountIn) return gas;
  const { decimals } = await getTokenDetails(adapter, tokenIn);
  const amounts = `${formatAmount(balance, decimals)} of the token, and the amount is ${formatAmount(amountIn, decimals)}`;
  throw new BridgeError("INSUFFICIENT_BALANCE", `${localAddressOf(sender)} has ${amounts}.`);
}

export function orderOf({ terms, recipient, refundTo, sender }: Addressed): { order: Order; message: string } | null {
  if (!terms) return null;
  const id = base64urlnopad.encode(crypto.getRandomValues(new Uint8Array(6)));
  const order = { ...terms, id, recipient, refundTo: refundTo ?? sender };
  try {
    return { order, message: encodeOrder(order) };
  } catch (cause) {
    if (!(cause instanceof ContractError)) throw cause;
    const isLong = cause.code === "TOO_LARGE";
    const problem = `The order cannot be sent: ${cause.detail}.${isLong ? " Use shorter account names, or the recipient as the refund address." : ""}`;
    throw new BridgeError(isLong ? "MESSAGE_TOO_LONG" : "BAD_OPTION", problem, { cause });
  }
}

/** Asks the exchange itself, since an order that it refuses costs a crossing each way. */
async function checkOrder(adapter: BridgeAdapter, { trade, terms }: SwapQuote, message: string): Promise<void> {
  if (!trade) return;
  const args = { token_id: trade.tokenIn, amount: String(trade.amountIn), message };
  const preview = await viewExchange(adapter.exchange(), "preview_order", args);
  if (preview.ok) return;
  const isPrice = preview.code === "SLIPPAGE" || preview.code === "TWAP";
  if (isPrice && terms?.mayRest) return;
  throw new BridgeError(
    isPrice ? "PRICE_MISSED" : "QUOTE_EXPIRED",
    `The exchange would refuse the order now: ${preview.detail}. Get a new quote.`,
  );
}

async function buildOnChain(adapter: BridgeAdapter, quote: Addressed, chain: ForeignChain): Promise<Step[]> {
  const { tokenIn: token, amountIn: amount, sender, relayerFee } = quote;
  const message = orderOf(quote)?.message;
  const recipient: ChainAddress = message ? `near:${exchangeOf(adapter.network)}` : quote.recipient;
  const port = await adapter.port(chain);
  const [transactions] = await Promise.all([
    port.prepareTransfer({ token, amount, ...relayerFee, sender, recipient, message }),
    message && checkOrder(adapter, quote, message),
  ]);
  const descriptions = [
    "Clear the bridge's old allowance",
    "Let the bridge take this amount",
    message ? "Send the tokens and the order over the bridge" : "Send the tokens over the bridge",
  ].slice(-transactions.length);
  return transactions.map((transaction, index) => ({ ...transaction, description: descriptions[index] ?? "" }));
}

async function buildTransferFromNear(adapter: BridgeAdapter, quote: Addressed): Promise<UnsignedTransaction[]> {
  const { rpc, network } = adapter;
  const { tokenIn, amountIn, recipient, relayerFee } = quote;
  const accountId = localAddressOf(quote.sender);
  const contractId = nearIdOf(tokenIn, network.near.wnear);
  const wraps = isNativeCoin(tokenIn);
  const preparation = await Promise.all([
    buildBridgeStorage(adapter, { accountId, extra: relayerFee.nativeFee }),
    buildRegistration(rpc, { accountId, contractId, forAccountId: network.near.bridge }),
    wraps ? buildRegistration(rpc, { accountId, contractId }) : [],
  ]);
  const msg = JSON.stringify({
    recipient,
    fee: String(relayerFee.fee),
    native_token_fee: String(relayerFee.nativeFee),
  });
  const actions = [
    ...(wraps ? [functionCall("near_deposit", {}, GAS.wrap, amountIn)] : []),
    functionCall(
      "ft_transfer_call",
      { receiver_id: network.near.bridge, amount: String(amountIn), msg },
      ATTACHED_GAS.swap,
      1n,
    ),
  ];
  const transfer = {
    signerId: accountId,
    receiverId: contractId,
    actions,
    description: "Send the tokens over the bridge",
  };
  return batchTransactions([...preparation.flat(), transfer]);
}

async function buildOnNear(adapter: BridgeAdapter, quote: Addressed): Promise<UnsignedTransaction[]> {
  const { trade, sender, recipient, deadline } = quote;
  if (!trade) return buildTransferFromNear(adapter, quote);
  const accountId = localAddressOf(sender);
  const wrapNear = isNativeCoin(quote.tokenIn);
  const order = orderOf(quote)?.order;
  if (!order) {
    const recipientId = recipient === sender ? undefined : localAddressOf(recipient);
    const options = {
      recipientId,
      deadline: deadline ?? undefined,
      wrapNear,
      unwrapNear: isNativeCoin(quote.tokenOut),
    };
    return buildNearSwap(adapter.exchange(), { accountId, quote: trade, ...options });
  }
  const transactions = await Promise.all([
    isOnNear(recipient) ? [] : buildBridgeStorage(adapter, { accountId }),
    buildOrder(adapter.exchange(), { accountId, tokenIn: trade.tokenIn, amountIn: trade.amountIn, order, wrapNear }),
  ]);
  return transactions.flat();
}

/**
 * The unsigned transactions of a quote, to send in order. The last one's hash tracks the whole swap.
 * @param market As the adapter would read it now, which saves a request.
 */
export async function buildSwap(
  adapter: BridgeAdapter,
  quote: SwapQuote,
  options: GasOptions = {},
  market?: Market,
): Promise<Step[]> {
  const { sender, recipient, deadline } = quote;
  if (!sender) throw new BridgeError("BAD_ADDRESS", "The quote has no sender. Ask for one with the sender's address.");
  if (!recipient)
    throw new BridgeError("BAD_RECIPIENT", "The quote has no recipient, and one is needed for another chain.");
  const addressed = { ...quote, sender, recipient };
  const chain = chainOf(quote.tokenIn);
  if (deadline !== null && deadline < (await currentTime(adapter)) + finalityOf(adapter.network, chain)) {
    throw new BridgeError(
      "QUOTE_EXPIRED",
      "The quote's deadline would pass before the tokens arrive. Get a new quote.",
    );
  }
  await checkFunds(adapter, addressed, options);
  if (chain !== "near") return buildOnChain(adapter, addressed, chain);
  const swap = await buildOnNear(adapter, addressed);
  const transactions = [...(await buildBridgeGuard(adapter, swap, market)), ...swap];
  return transactions.map((transaction) => ({ chain, ...transaction, description: transaction.description ?? "" }));
}
