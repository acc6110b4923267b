import { parseAmount } from "@estuary/amm-math";
import { amountAtPrice, parseAddress } from "@estuary/bridge-adapter";
import { useState } from "react";
import { useSearchParams } from "wouter";
import { useStore } from "../data/store.ts";
import { tryParse } from "../text/parse.ts";
import type { Token, TokenBook } from "../tokens/token.ts";
import { addressOn, useConnections } from "../wallets/connections.ts";
import type { FormRequest } from "./form-quote.ts";
import { NO_PIECES, type PiecesInput, readIntegrator, readPieces } from "./pieces-input.ts";
import { settingsStore } from "./settings.ts";

export interface SwapInput extends PiecesInput {
  mode: "market" | "limit" | "parts";
  /** Which side `amount` was typed on. An order with a limit or in parts is always for the amount to pay. */
  exact: "in" | "out";
  amount: string;
  price: string;
  expirySeconds: number;
  /** Undefined: the quote decides, by what a fast fill costs. */
  fill?: boolean | undefined;
  /** Undefined: the connected wallet. */
  recipient: string | undefined;
}

export interface SwapForm {
  from: Token | undefined;
  to: Token | undefined;
  choose(from: Token | undefined, to: Token | undefined): void;
  input: SwapInput;
  change(input: Partial<SwapInput>): void;
  errors: Partial<Record<"amount" | "price" | "recipient" | "parts" | "leastFill" | "integrator", string>>;
  /** Present once the tokens and the amount are. It leaves out a limit or a recipient that cannot be read. */
  request: FormRequest | undefined;
}

const INITIAL: SwapInput = {
  ...NO_PIECES,
  mode: "market",
  exact: "in",
  amount: "",
  price: "",
  expirySeconds: 7 * 86_400,
  recipient: undefined,
};

/** The pair lives in the URL, so that it can be linked to. A new visitor gets a swap into NEAR from another chain. */
function usePair(book: TokenBook): Pick<SwapForm, "from" | "to" | "choose"> {
  const [params, setParams] = useSearchParams();
  const choose: SwapForm["choose"] = (from, to) =>
    setParams({ ...Object.fromEntries(params), from: from?.address ?? "", to: to?.address ?? "" }, { replace: true });
  if (params.has("from") || params.has("to")) {
    return { from: book.find(params.get("from")), to: book.find(params.get("to")), choose };
  }
  const listed = book.all.filter((token) => token.listed);
  const to = listed.find((token) => token.address === "near:near");
  const others = listed.filter((token) => token.nearId !== to?.nearId);
  return { from: others.find((token) => token.address === token.origin) ?? others[0], to, choose };
}

export function useSwapForm(book: TokenBook): SwapForm {
  const { from, to, choose } = usePair(book);
  const [input, setInput] = useState(INITIAL);
  const [params] = useSearchParams();
  const settings = useStore(settingsStore);
  const connections = useConnections();
  const form = {
    from,
    to,
    input,
    change: (change: Partial<SwapInput>): void => setInput((current) => ({ ...current, ...change })),
    choose(nextFrom: Token | undefined, nextTo: Token | undefined): void {
      // A price belongs to its pair, and an address to its chain.
      setInput({
        ...input,
        price: "",
        leastFill: "",
        fill: undefined,
        recipient: nextTo?.chain === to?.chain ? input.recipient : undefined,
      });
      choose(nextFrom, nextTo);
    },
  };
  if (!from || !to) return { ...form, errors: {}, request: undefined };

  const isOutput = input.exact === "out";
  const amount = tryParse(input.amount, (text) => parseAmount(text, (isOutput ? to : from).decimals));
  const decimals = { in: from.decimals, out: to.decimals };
  const limit = tryParse(input.mode === "market" ? "" : input.price, (text) => {
    // A zero would be left out of the request, and an order in parts would then sell with no limit.
    if (amountAtPrice(1n, text, decimals) === 0n) throw new Error("Enter a price above zero.");
    return amountAtPrice(amount.value ?? 0n, text, decimals);
  });
  const recipient = tryParse(input.recipient ?? "", (text) => parseAddress(text, to.chain));
  const pieces = readPieces(input, from);
  const linked = readIntegrator(params);
  const errors = {
    amount: amount.error,
    price: limit.error,
    recipient: recipient.error,
    ...pieces.errors,
    ...linked.errors,
  };
  if (!amount.value) return { ...form, errors, request: undefined };

  const chosenSeconds = limit.value ? input.expirySeconds : settings.deadlineMinutes && settings.deadlineMinutes * 60;
  const request: FormRequest = {
    tokenIn: from.address,
    tokenOut: to.address,
    ...(isOutput ? { amountOut: amount.value } : { amountIn: amount.value }),
    sender: addressOn(connections, from.chain),
    recipient: input.recipient === undefined ? addressOn(connections, to.chain) : recipient.value,
    ownAddresses: [addressOn(connections, to.chain)].filter((address) => address !== undefined),
    slippageBps: settings.slippageBps,
    maxTwapDeviationBps: settings.twapBps,
    relayerMarginBps: settings.relayerMarginBps,
    fill: input.fill,
    ...pieces.options,
    // A plain transfer does not touch the exchange.
    ...(from.nearId !== to.nearId && linked.options),
    ...(limit.value ? { limitAmountOut: limit.value } : {}),
    // An order in parts lasts for its schedule and a week.
    deadlineSeconds: input.mode === "parts" ? undefined : chosenSeconds,
  };
  return { ...form, errors, request };
}
