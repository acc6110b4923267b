import { formatAmount, parseAmount } from "@estuary/amm-math";
import { type ReactNode, useState } from "react";
import { tryParse } from "../text/parse.ts";
import type { Token } from "../tokens/token.ts";
import { Field, type FieldProps } from "../ui/Form.tsx";
import { DollarNote } from "./Dollars.tsx";
import { dollarPriceOf, dollarsOf, usePrices } from "./use-prices.ts";

/** A price may be finer than its token's smallest unit. This many leave room for 10^14 in 128 bits. */
const PRICE_DECIMALS = 24;

interface Counting {
  /** What the number counts. Absent until one is chosen. */
  token: Token | undefined;
  /** The number is the price of one of something else. */
  isPrice?: boolean;
}

/** What a number comes to, read as the forms read it: "0,5" is a half. */
export function TypedDollars({ text, token, isPrice }: Counting & { text: string }): ReactNode {
  const prices = usePrices();
  const decimals = isPrice ? PRICE_DECIMALS : (token?.decimals ?? 0);
  const { value } = tryParse(text, (typed) => parseAmount(typed, decimals));
  if (!token || !value) return null;
  const dollars = isPrice
    ? dollarPriceOf(prices, token, formatAmount(value, decimals))
    : dollarsOf(prices, token, value);
  return <DollarNote dollars={dollars} isPrice={isPrice} />;
}

/** A field for a number of tokens, which shows what they are worth as it is typed. */
export function TokenField({ token, isPrice, onChange, ...field }: Counting & Omit<FieldProps, "aside">): ReactNode {
  const [typed, setTyped] = useState(field.defaultValue);
  return (
    <Field
      inputMode="decimal"
      suffix={token?.symbol}
      {...field}
      aside={<TypedDollars text={String(field.value ?? typed ?? "")} token={token} isPrice={isPrice} />}
      onChange={(event) => {
        setTyped(event.target.value);
        onChange?.(event);
      }}
    />
  );
}
