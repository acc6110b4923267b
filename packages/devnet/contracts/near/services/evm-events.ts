import type { Chain } from "@estuary/amm-contracts";
import { encode, near } from "near-sdk-js";
import { chainOfKind, foreignAddress, parseAccountId, parseAddress } from "../shared/address.ts";
import { equal, toBigInt, toText } from "../shared/bytes.ts";
import { check, panic } from "../shared/host.ts";
import { type ProofKind, type ProvenEvent, proverResult, toFeeRecipient } from "../shared/proven.ts";
import { rlpBytes, rlpList } from "./rlp.ts";

const SIGNATURES: Record<ProofKind, string> = {
  InitTransfer: "InitTransfer(address,address,uint64,uint128,uint128,uint128,string,string)",
  FinTransfer: "FinTransfer(uint8,uint64,address,uint128,address,string)",
  DeployToken: "DeployToken(address,string,string,string,uint8,uint8)",
  LogMetadata: "LogMetadata(address,string,string,uint8)",
};
const WORD = 32;

function readEvent(kind: ProofKind, chain: Chain, topics: Uint8Array[], data: Uint8Array): ProvenEvent {
  const slice = (start: number, length: number): Uint8Array =>
    start + length <= data.length ? data.subarray(start, start + length) : panic("The log's data is too short");
  const topic = (index: number): Uint8Array => rlpBytes(topics[index]);
  const small = (word: Uint8Array): number => Number(toBigInt(word.subarray(-8)));
  const number = (index: number): number => small(slice(index * WORD, WORD));
  const amount = (index: number): string => `${toBigInt(slice(index * WORD + 16, 16))}`;
  const text = (index: number): string => {
    const offset = number(index);
    return toText(slice(offset + WORD, small(slice(offset, WORD))));
  };
  check(equal(topic(0), near.keccak256(encode(SIGNATURES[kind]))), `The log is not a ${kind} event`);

  switch (kind) {
    case "InitTransfer":
      return {
        kind,
        sender: foreignAddress(chain, topic(1)),
        token: foreignAddress(chain, topic(2)),
        nonce: small(topic(3)),
        amount: amount(0),
        fee: amount(1),
        nativeFee: amount(2),
        recipient: parseAddress(text(3)),
        msg: text(4),
      };
    case "FinTransfer": {
      const origin = chainOfKind(small(topic(1)));
      return { kind, origin, nonce: small(topic(2)), amount: amount(1), feeRecipient: toFeeRecipient(text(3)) };
    }
    case "DeployToken": {
      const token = foreignAddress(chain, topic(1));
      return { kind, token, tokenId: parseAccountId(text(0)), decimals: number(3), originDecimals: number(4) };
    }
    case "LogMetadata":
      return { kind, token: foreignAddress(chain, topic(1)), name: text(0), symbol: text(1), decimals: number(2) };
  }
}

/** Turns an RLP-encoded log of the bridge's EVM contract into a prover's result. */
export function resultOfLog(kind: ProofKind, chain: Chain, log: Uint8Array): Uint8Array {
  const [emitter, topics, data] = rlpList(log);
  const event = readEvent(kind, chain, rlpList(topics), rlpBytes(data));
  return proverResult(event, foreignAddress(chain, rlpBytes(emitter)));
}
