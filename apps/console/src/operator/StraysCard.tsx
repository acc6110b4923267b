import { localAddressOf, type TokenView } from "@estuary/amm-contracts";
import { formatAmount } from "@estuary/amm-math";
import { parseAddress } from "@estuary/bridge-adapter";
import { useQuery } from "@tanstack/react-query";
import type { ReactNode } from "react";
import { useServices } from "../data/services.ts";
import { Amount } from "../dollars/Dollars.tsx";
import { TokenField } from "../dollars/TokenField.tsx";
import { formatTime } from "../text/format.ts";
import { parsePositive } from "../text/parse.ts";
import { plainText } from "../text/untrusted.ts";
import { formatToken } from "../tokens/token.ts";
import { withBridgeStorage } from "../transactions/bridge-storage.ts";
import { Field } from "../ui/Form.tsx";
import { Card } from "../ui/Layout.tsx";
import { Loaded } from "../ui/States.tsx";
import { Action, Setting } from "./Action.tsx";
import { announcementOf } from "./announcement.ts";
import { useOperator } from "./use-operator.ts";

function Stray({ tokenId, returnable }: { tokenId: string; returnable: bigint }): ReactNode {
  const { adapter } = useServices();
  const { health, book, call } = useOperator();
  const token = book.onNear(tokenId);
  return (
    <Setting name={<Amount amount={returnable} token={token} />} value={`Stray ${token.label}`}>
      <Action
        title={`Return stray ${token.label}`}
        short="Return"
        review={(form) => {
          const recipient = form.read("recipient", parseAddress);
          const amount = form.read("amount", (text) => {
            const value = parsePositive(text, token.decimals);
            if (value > returnable) throw new Error(`Only ${formatToken(returnable, token)} can be returned.`);
            return String(value);
          });
          const args = { token_id: tokenId, amount, recipient, memo: form.text("memo") || undefined };
          return {
            summary: (
              <>
                <Amount amount={amount} token={token} /> to <code>{recipient}</code>
              </>
            ),
            irreversible: {
              warning: "Tokens sent to the wrong address cannot be called back.",
              phrase: localAddressOf(recipient).slice(-8),
            },
            build: () =>
              withBridgeStorage(adapter, health.config.owner_id, recipient, call({ method: "return_stray", args })),
          };
        }}
      >
        <Field name="recipient" label="Recipient" placeholder="eth:0x… or near:name" initialFocus />
        <TokenField
          name="amount"
          label="Amount"
          token={token}
          defaultValue={formatAmount(returnable, token.decimals)}
        />
        <Field
          name="memo"
          label="Memo (optional)"
          hint="Kept on chain. Give the hash of the transfer that this answers."
        />
      </Action>
    </Setting>
  );
}

/** Tokens that arrived with no hook, and strays that state version 1 locked, become returnable only after the timelock. */
function Recovery({ view: { token_id, recovery }, held }: { view: TokenView; held: bigint }): ReactNode {
  const { health, book, call, guardian } = useOperator();
  const token = book.onNear(token_id);
  const args = { token_id };
  if (!recovery) {
    const summary =
      "After the timelock they can be returned. It reaches only what is there now, and never claims. A payout in flight looks the same for a moment.";
    return (
      <Setting
        name={<Amount amount={held} token={token} />}
        value={`${token.label} that can be returned after the timelock`}
      >
        <Action
          title={`Recover ${token.label}`}
          short="Recover"
          review={() => ({
            summary,
            build: () => call({ method: "announce_recovery", args: { token_id, amount: String(held) } }),
          })}
        />
      </Setting>
    );
  }
  const isMeasured = recovery.present !== null;
  const { ready, text } = isMeasured
    ? announcementOf(health, recovery.ready_at)
    : { ready: false, text: "not yet measured" };
  return (
    <Setting name={<Amount amount={recovery.amount} token={token} />} value={`Recovery of ${token.label}, ${text}`}>
      {!isMeasured && (
        <Action
          title={`Measure the recovery of ${token.label}`}
          short="Measure"
          review={() => ({
            summary: "This goes on counting the token's pools, and starts the timelock again.",
            build: () => call({ method: "count_recovery", args }),
          })}
        />
      )}
      {ready && (
        <Action
          title={`Apply the recovery of ${token.label}`}
          short="Apply"
          review={() => ({ build: () => call({ method: "apply_recovery", args }) })}
        />
      )}
      <Action
        title={`Cancel the recovery of ${token.label}`}
        short="Cancel"
        review={() => ({ build: () => call({ method: "cancel_recovery", args }, guardian) })}
      />
    </Setting>
  );
}

function Arrivals(): ReactNode {
  const { api } = useServices();
  const { book } = useOperator();
  const strays = useQuery({ queryKey: ["strays"], queryFn: () => api.getStrays({ limit: 20 }) });
  return (
    <Loaded query={strays} what="where they came from">
      {({ items }) => (
        <ul className="inset stack tight small" aria-label="Latest changes">
          {items.map(({ id, time, tokenId, delta, owner, sender, message }) => (
            <li key={id} className="lines">
              <span>
                <Amount amount={delta} token={book.onNear(tokenId)} /> · {formatTime(time)}
              </span>
              {(owner ?? sender) && <code className="muted">{owner ?? sender}</code>}
              {message && <code className="muted">Message: {plainText(message, 120)}</code>}
            </li>
          ))}
        </ul>
      )}
    </Loaded>
  );
}

export function StraysCard(): ReactNode {
  const { health, isServed } = useOperator();
  const tokens = health.tokens.map((view) => {
    const solvency = health.solvency.find(({ tokenId }) => tokenId === view.token_id);
    const locked = BigInt(view.locked_strays);
    const surplus = solvency?.surplus && solvency.surplus > 0n ? solvency.surplus : 0n;
    return { view, returnable: (solvency?.liabilities.strays ?? 0n) - locked, held: locked + surplus };
  });
  const strays = tokens.filter(({ returnable }) => returnable > 0n);
  const recoveries = tokens.filter(({ view, held }) => view.recovery || held > 0n);
  return (
    <Card title="Strays" summary="Tokens that came with no readable order. Return them to whoever sent them.">
      {strays.length + recoveries.length === 0 ? (
        <p className="small muted">There are none.</p>
      ) : (
        <ul className="entries">
          {strays.map(({ view, returnable }) => (
            <Stray key={view.token_id} tokenId={view.token_id} returnable={returnable} />
          ))}
          {recoveries.map((recovery) => (
            <Recovery key={`recovery ${recovery.view.token_id}`} {...recovery} />
          ))}
        </ul>
      )}
      {isServed && health.solvency.some(({ liabilities }) => liabilities.strays > 0n) && <Arrivals />}
    </Card>
  );
}
