import { formatAmount } from "@estuary/amm-math";
import { Settings2 } from "lucide-react";
import { type ReactNode, useState } from "react";
import { useServices } from "../data/services.ts";
import { useStore } from "../data/store.ts";
import { formatBps } from "../text/format.ts";
import { parseInteger, parsePercent } from "../text/parse.ts";
import { Button, IconButton } from "../ui/Button.tsx";
import { Dialog } from "../ui/Dialog.tsx";
import { Field, Form, type FormValues } from "../ui/Form.tsx";
import { Badge } from "../ui/Notice.tsx";
import { DEFAULT_SETTINGS, MAX_DEADLINE_MINUTES, MAX_MARGIN_BPS, MAX_SLIPPAGE_BPS, settingsStore } from "./settings.ts";

const HIGH_SLIPPAGE_BPS = 300;

function percentText(bps: number | undefined): string {
  return bps === undefined ? "" : formatAmount(BigInt(bps), 2);
}

function save(form: FormValues, hasMargin: boolean): void {
  const percent = (text: string): number | undefined => (text ? parsePercent(text, MAX_SLIPPAGE_BPS) : undefined);
  settingsStore.set({
    slippageBps: form.read("slippage", percent) ?? DEFAULT_SETTINGS.slippageBps,
    deadlineMinutes: form.read("deadline", (text) => (text ? parseInteger(text, 1, MAX_DEADLINE_MINUTES) : undefined)),
    twapBps: form.read("twap", percent),
    relayerMarginBps: hasMargin
      ? form.read("margin", (text) => (text ? parsePercent(text, MAX_MARGIN_BPS) : undefined))
      : undefined,
  });
}

export function SettingsButton(): ReactNode {
  const { slippageBps, deadlineMinutes, twapBps, relayerMarginBps } = useStore(settingsStore);
  const hasMargin = useServices().network.bridgeApiUrl !== undefined;
  const [open, setOpen] = useState(false);
  return (
    <div className="row">
      {slippageBps !== DEFAULT_SETTINGS.slippageBps && (
        <Badge tone={slippageBps >= HIGH_SLIPPAGE_BPS ? "warn" : undefined}>{formatBps(slippageBps)} slippage</Badge>
      )}
      <IconButton icon={Settings2} label="Settings" onClick={() => setOpen(true)} />
      {open && (
        <Dialog title="Settings" onClose={() => setOpen(false)}>
          <Form
            onSubmit={(form) => {
              save(form, hasMargin);
              setOpen(false);
            }}
          >
            <Field
              name="slippage"
              label="Slippage"
              suffix="%"
              inputMode="decimal"
              initialFocus
              defaultValue={percentText(slippageBps)}
              hint="How far below the quote you will accept. Others can trade to take all that you allow."
            />
            <Field
              name="deadline"
              label="Deadline"
              suffix="minutes"
              inputMode="numeric"
              placeholder="Automatic"
              defaultValue={deadlineMinutes}
              hint="Automatic allows 20 minutes beyond the time that your tokens need to reach NEAR."
            />
            <Field
              name="twap"
              label="Average-price guard"
              suffix="%"
              inputMode="decimal"
              placeholder="Off"
              defaultValue={percentText(twapBps)}
              hint="Counts the price as missed if it is this far below its recent average. It guards a slow transfer against a sandwich."
            />
            {hasMargin && (
              <Field
                name="margin"
                label="Margin on the relayer's fee"
                suffix="%"
                inputMode="decimal"
                placeholder="Automatic"
                defaultValue={percentText(relayerMarginBps)}
                hint="If its price rises by more than this before your transfer is final, the transfer waits. It is not returned."
              />
            )}
            <Button submit kind="primary" size="large">
              Save
            </Button>
          </Form>
        </Dialog>
      )}
    </div>
  );
}
