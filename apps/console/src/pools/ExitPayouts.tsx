// What leaving a pool of any kind would pay, and the choice between each token and one.
import type { ChainAddress } from "@estuary/amm-contracts";
import { chainOf, localAddressOf } from "@estuary/amm-contracts";
import type { ExitOptions, ExitPayout } from "@estuary/bridge-adapter";
import { Fragment, type ReactNode } from "react";
import { Amount } from "../dollars/Dollars.tsx";
import type { Token, TokenBook } from "../tokens/token.ts";
import { Fact, Facts } from "../ui/Layout.tsx";
import { addressOn, type Connections } from "../wallets/connections.ts";
import { familyOf } from "../wallets/wallet.ts";

/** A signature pays only the owner's own address, so an owner elsewhere is offered the chains that their key is on. */
export function exitTokens(book: TokenBook, owner: ChainAddress): Token[] {
  const family = familyOf(chainOf(owner));
  return book.all.filter((token) => token.canReceive && (family === "near" || familyOf(token.chain) === family));
}

/** Undefined while a NEAR owner has no wallet on the token's chain. */
export function intoOptions(connections: Connections, owner: ChainAddress, token: Token): ExitOptions | undefined {
  if (chainOf(owner) !== "near" || token.chain === "near") return { into: token.address };
  const recipient = addressOn(connections, token.chain);
  return recipient && { into: token.address, recipient };
}

export function ExitPayouts({ payouts, book }: { payouts: ExitPayout[]; book: TokenBook }): ReactNode {
  const recipient = payouts[0]?.recipient;
  return (
    <Facts>
      {payouts.map(({ token: address, amount, minAmount, fee, asClaim }) => {
        const token = book.get(address);
        return (
          <Fragment key={address}>
            <Fact label={asClaim ? `${token.label}, held as a claim` : `${token.label} on ${token.chainName}`}>
              <Amount amount={amount} token={token} />
            </Fact>
            <Fact label="At least">
              <Amount amount={minAmount} token={token} />
            </Fact>
            {fee.amount > 0n && (
              <Fact label="Payout bridge fee">
                <Amount amount={fee.amount} token={book.get(fee.token)} rounding="up" />
              </Fact>
            )}
          </Fragment>
        );
      })}
      {recipient && (
        <Fact label="To">
          <code className="recipient">{localAddressOf(recipient)}</code>
        </Fact>
      )}
    </Facts>
  );
}
