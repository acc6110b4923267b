import {
  buildAnnounceUpgrade,
  buildApplyUpgrade,
  buildLockAccount,
  codeHash,
  MAX_CODE_BYTES,
} from "@estuary/amm-client";
import { MAX_FEE_RISE_FACTOR, MAX_TIMELOCK_SECONDS } from "@estuary/amm-contracts";
import type { ReactNode } from "react";
import { fetchContract } from "../data/wasm.ts";
import { formatDuration, formatTime } from "../text/format.ts";
import { parseAccountId, parseAccountIds, parseInteger } from "../text/parse.ts";
import { Field, type FormValues } from "../ui/Form.tsx";
import { Card } from "../ui/Layout.tsx";
import { Notice } from "../ui/Notice.tsx";
import { useConnections } from "../wallets/connections.ts";
import { ABLE_WALLETS, limitOf } from "../wallets/near-limits.ts";
import { Action, Setting } from "./Action.tsx";
import { announcementOf } from "./announcement.ts";
import { useOperator } from "./use-operator.ts";

const CODE_FIELD = (
  <Field
    name="code"
    label="Contract file"
    type="file"
    accept=".wasm"
    hint="Leave it empty to use the code that was built with this console."
  />
);

async function readCode(form: FormValues): Promise<Uint8Array> {
  const file = form.file("code");
  if (!file) return fetchContract("exchange");
  if (file.size > MAX_CODE_BYTES)
    throw new Error(
      `${file.name} is larger than the ${MAX_CODE_BYTES.toLocaleString("en")} bytes that a transaction holds.`,
    );
  return new Uint8Array(await file.arrayBuffer());
}

export function SetGuardians({ short }: { short?: string }): ReactNode {
  const { health, call } = useOperator();
  const guardians = (health.config.pending_guardians ?? health.config).guardians;
  return (
    <Action
      title="Set the guardians"
      short={short}
      review={(form) => {
        const args = { guardians: form.read("guardians", parseAccountIds) };
        return {
          summary: args.guardians.join(", ") || "No guardians",
          build: () => call({ method: "set_guardians", args }),
        };
      }}
    >
      <Field
        name="guardians"
        label="Guardians"
        initialFocus
        defaultValue={guardians.join(", ")}
        hint="Separated by commas. They can pause trading and cancel an upgrade. One who is left out serves until the timelock has run."
      />
    </Action>
  );
}

export function LockAccount({ short }: { short?: string }): ReactNode {
  const { exchange } = useOperator();
  const phrase = exchange.exchangeId;
  return (
    <Action
      title="Lock the account"
      short={short}
      danger
      review={() => ({
        summary: `${phrase} itself has to sign this, with one of the keys that it deletes.`,
        irreversible: {
          warning: `Nobody can sign as ${phrase} again. If the owner's keys are lost too, the code is fixed for good.`,
          phrase,
        },
        build: () => buildLockAccount(exchange),
        success: "The account is locked.",
      })}
    />
  );
}

function FeeSetter(): ReactNode {
  const { health, call } = useOperator();
  const present = health.config.fee_setter_id;
  // An exchange that has not been upgraded has no such role.
  if (present === undefined) return null;
  return (
    <Setting name="Fee setter" value={present ?? "None: only the owner moves route fees"}>
      <Action
        title="Name the fee setter"
        short="Name"
        review={(form) => {
          const account_id = form.read("setter", (text) => (text ? parseAccountId(text) : null));
          return {
            summary: account_id ?? "No fee setter",
            build: () => call({ method: "set_fee_setter", args: { account_id } }),
          };
        }}
      >
        <Field
          name="setter"
          label="Account"
          initialFocus
          defaultValue={present ?? ""}
          hint={`The keeper's. It can move a route's fee, up or down, by a factor of ${MAX_FEE_RISE_FACTOR} in an hour. Leave it empty for none.`}
        />
      </Action>
    </Setting>
  );
}

function RolesCard(): ReactNode {
  const { exchange, health, call } = useOperator();
  const { owner_id: owner, pending_owner_id: proposed, guardians, pending_guardians: next } = health.config;
  const handOver = {
    warning: "Once the offer is accepted, the present owner has no powers left.",
    phrase: exchange.exchangeId,
  };
  return (
    <Card title="Roles">
      <ul className="entries">
        <Setting name="Owner" value={owner}>
          <Action
            title="Offer ownership"
            short="Offer"
            review={(form) => {
              const owner_id = form.read("owner", parseAccountId);
              return {
                summary: `To ${owner_id}`,
                irreversible: handOver,
                build: () => call({ method: "propose_owner", args: { owner_id } }),
              };
            }}
          >
            <Field name="owner" label="New owner" initialFocus hint="Nothing changes until this account accepts." />
          </Action>
        </Setting>
        {proposed && (
          <Setting name="Offered to" value={proposed}>
            <Action
              title="Accept ownership"
              short="Accept"
              review={() => ({ irreversible: handOver, build: () => call({ method: "accept_ownership" }, proposed) })}
            />
            <Action
              title="Withdraw the offer"
              short="Withdraw"
              review={() => ({ build: () => call({ method: "propose_owner", args: { owner_id: null } }) })}
            />
          </Setting>
        )}
        <Setting name="Guardians" value={guardians.join(", ") || "None"}>
          <SetGuardians short="Set" />
        </Setting>
        {next && (
          <Setting name={`Guardians from ${formatTime(next.ready_at)}`} value={next.guardians.join(", ") || "None"} />
        )}
        <FeeSetter />
      </ul>
    </Card>
  );
}

function Upgrade(): ReactNode {
  const { exchange, health, call, guardian } = useOperator();
  const { upgrade, owner_id: accountId, timelock_seconds } = health.config;
  if (!upgrade) {
    return (
      <Setting name="Upgrade" value="None is announced">
        <Action
          title="Announce an upgrade"
          short="Announce"
          review={async (form) => {
            const code = await readCode(form);
            return {
              summary: (
                <>
                  Code <code>{await codeHash(code)}</code> can be applied after {formatDuration(timelock_seconds)}.
                </>
              ),
              build: () => buildAnnounceUpgrade(exchange, { accountId, code }),
            };
          }}
        >
          {CODE_FIELD}
        </Action>
      </Setting>
    );
  }
  const { ready, text } = announcementOf(health, upgrade.ready_at);
  const warning = "The new code takes charge of every token that the exchange holds.";
  return (
    <Setting
      name="Upgrade"
      value={
        <>
          <code>{upgrade.code_hash}</code>, {text}
        </>
      }
    >
      {ready && (
        <Action
          title="Apply the upgrade"
          short="Apply"
          danger
          review={async (form) => {
            const code = await readCode(form);
            return {
              irreversible: { warning, phrase: exchange.exchangeId },
              build: () => buildApplyUpgrade(exchange, { accountId, code }),
            };
          }}
        >
          {CODE_FIELD}
        </Action>
      )}
      <Action
        title="Cancel the upgrade"
        short="Cancel"
        review={() => ({ build: () => call({ method: "cancel_upgrade" }, guardian) })}
      />
    </Setting>
  );
}

function CodeCard(): ReactNode {
  const { exchange, health, call } = useOperator();
  const timelock = health.config.timelock_seconds;
  const phrase = exchange.exchangeId;
  const limit = limitOf(useConnections().near?.wallet, "upgrade");
  return (
    <Card title="Code">
      {limit && (
        <Notice tone="info">
          <p>
            {limit} It can announce one. To apply it, connect {ABLE_WALLETS}, or run{" "}
            <code>estuary admin upgrade apply</code>.
          </p>
        </Notice>
      )}
      <ul className="entries">
        <Upgrade />
        <Setting name="Timelock" value={`${formatDuration(timelock)} between announcing and applying`}>
          <Action
            title="Lengthen the timelock"
            short="Lengthen"
            review={(form) => {
              const hours = form.read("hours", (text) =>
                parseInteger(text, Math.floor(timelock / 3600) + 1, MAX_TIMELOCK_SECONDS / 3600),
              );
              return {
                summary: `From ${formatDuration(timelock)} to ${hours} hours`,
                irreversible: { warning: "A timelock can never be shortened, not even to fix a fault.", phrase },
                build: () => call({ method: "set_timelock", args: { seconds: hours * 3600 } }),
              };
            }}
          >
            <Field name="hours" label="Timelock" suffix="hours" inputMode="numeric" initialFocus />
          </Action>
        </Setting>
        <Setting
          name="Access keys"
          value={
            health.locked
              ? "None: the account is locked"
              : "The account has keys. One with full access can bypass the timelock."
          }
        >
          {!health.locked && <LockAccount short="Lock" />}
        </Setting>
      </ul>
    </Card>
  );
}

export function ControlSection(): ReactNode {
  return (
    <div className="columns">
      <RolesCard />
      <CodeCard />
    </div>
  );
}
