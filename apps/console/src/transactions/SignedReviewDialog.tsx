import { chainOf, localAddressOf } from "@estuary/amm-contracts";
import {
  BridgeError,
  buildOpenCall,
  describeAction,
  type OpenCall,
  type OwnerRequest,
  previewOpenCall,
  signText,
  type TextToSign,
  whyCannotSign,
} from "@estuary/bridge-adapter";
import { isServersRefusal } from "@estuary/server/api";
import { useMutation, useQuery, useQueryClient } from "@tanstack/react-query";
import { type ReactNode, useId, useState } from "react";
import { openReview, openWallets, type SignedReview } from "../app/dialogs.ts";
import { READ_ONCE, refreshChainData } from "../data/query-client.ts";
import { useIsIndexed, useServices } from "../data/services.ts";
import { Button } from "../ui/Button.tsx";
import { Dialog } from "../ui/Dialog.tsx";
import { FailureNotice, Notice } from "../ui/Notice.tsx";
import { Loaded } from "../ui/States.tsx";
import { addressOn, currentSigners, useConnections } from "../wallets/connections.ts";
import { familyOf } from "../wallets/wallet.ts";
import { messageOf } from "./failure.ts";
import { TransactionHash } from "./TransactionHash.tsx";

interface DialogProps {
  review: SignedReview;
  onClose: () => void;
}

interface Prepared {
  request: OwnerRequest;
  asked: TextToSign | undefined;
}

function Signing({ review, onClose, request, asked }: DialogProps & Prepared): ReactNode {
  const { adapter, api } = useServices();
  const isServed = useIsIndexed();
  const queryClient = useQueryClient();
  const connections = useConnections();
  // Kept, so that another try or another submitter needs no second signature.
  const [call, setCall] = useState<OpenCall>();
  const { owner, method, args } = request;

  const submission = useMutation({
    async mutationFn(): Promise<{ txHash?: string; refusal?: string }> {
      const signed = asked && !call ? await signText(adapter, currentSigners(), asked) : undefined;
      const ready = call ?? { method, args: signed ? { ...args, signed } : args };
      await previewOpenCall(adapter, ready);
      setCall(ready);
      if (!isServed) return { refusal: "It follows another exchange." };
      return api.submitAction(ready).catch((error: unknown) => {
        if (isServersRefusal(error)) return { refusal: messageOf(error) };
        throw error;
      });
    },
    onSettled: () => refreshChainData(queryClient),
  });
  const { txHash, refusal } = submission.data ?? {};

  function submitFromNear(ready: OpenCall): void {
    const accountId = connections.near?.address;
    if (!accountId) {
      openWallets("near");
      return;
    }
    const { title, summary, success } = review;
    onClose();
    openReview({ title, summary, success, build: () => buildOpenCall(adapter, accountId, ready) });
  }

  if (txHash) {
    return (
      <>
        <Notice tone="good">{review.success}</Notice>
        <TransactionHash chain="near" hash={txHash} />
        <Button size="large" onClick={onClose}>
          Done
        </Button>
      </>
    );
  }
  const needsWallet = asked && !call && addressOn(connections, chainOf(owner)) !== owner;
  return (
    <>
      {asked && (
        <>
          <p className="small muted">Your wallet signs this text. It costs no gas, and can pay only you.</p>
          <pre className="inset small signed-text">{asked.text}</pre>
        </>
      )}
      {submission.isError && <FailureNotice error={submission.error} />}
      {refusal && (
        <Notice tone="warn" title="The server did not submit it">
          {refusal}
        </Notice>
      )}
      {needsWallet ? (
        <Button kind="soft" size="large" onClick={() => openWallets(familyOf(chainOf(owner)))}>
          Connect the owner's wallet
        </Button>
      ) : (
        <Button kind="primary" size="large" busy={submission.isPending} onClick={() => submission.mutate()}>
          {call && !submission.isPending ? "Try again" : asked ? "Sign" : "Confirm"}
        </Button>
      )}
      {refusal && call && (
        <Button size="large" onClick={() => submitFromNear(call)}>
          {connections.near ? "Submit from your NEAR wallet" : "Connect a NEAR wallet to submit it"}
        </Button>
      )}
    </>
  );
}

export function SignedReviewDialog({ review, onClose }: DialogProps): ReactNode {
  const { adapter } = useServices();
  const prepared = useQuery({
    queryKey: ["review", useId()],
    async queryFn(): Promise<Prepared> {
      const request = await review.build();
      const { owner, action } = request;
      const reason = action && (await whyCannotSign(adapter, owner));
      if (!reason) return { request, asked: action && (await describeAction(adapter, owner, action)) };
      const problem = `${localAddressOf(owner)} ${reason}, so it cannot sign. ${review.otherwise ?? ""}`;
      throw new BridgeError("CANNOT_SIGN", problem.trim());
    },
    // What is on show is what gets signed, so it is built once.
    ...READ_ONCE,
    gcTime: 0,
  });
  return (
    <Dialog title={review.title} onClose={onClose} sticky>
      {review.summary && <div className="inset">{review.summary}</div>}
      <Loaded query={prepared} what="the text to sign">
        {(data) => <Signing review={review} onClose={onClose} {...data} />}
      </Loaded>
    </Dialog>
  );
}
