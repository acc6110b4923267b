import { Keypair, TransactionMessage, VersionedTransaction } from "@solana/web3.js";
import pLimit from "p-limit";
import { secretFor } from "../accounts.ts";
import { DevnetError } from "../errors.ts";
import { type Ledger, signatureOf } from "./ledger.ts";
import {
  type Account,
  type Address,
  METADATA_PROGRAM,
  rentExemptAccount,
  rentExemptLamports,
  systemAccount,
  TOKEN_2022_PROGRAM,
  TOKEN_PROGRAM,
} from "./runtime/accounts.ts";
import { toWeb3Instruction } from "./runtime/execution.ts";
import { metadataAccountData, metadataAddress } from "./runtime/metaplex.ts";
import { createAccountInstruction, transferInstruction } from "./runtime/system.ts";
import * as token from "./runtime/token.ts";
import type { Instruction } from "./runtime/transaction.ts";
import { describeTransactionError } from "./runtime/transaction-error.ts";

export interface MintOptions {
  name: string;
  symbol: string;
  decimals: number;
  /** A Token-2022 mint that holds its own metadata, instead of a classic one with a Metaplex account. */
  token2022?: boolean;
}

function keypairOf(label: string): Keypair {
  return Keypair.fromSeed(secretFor(label));
}

const KEYPAIR = keypairOf("faucet");
/** Holds the SOL that is given away, and is the authority of every mint made here. */
export const FAUCET = KEYPAIR.publicKey.toBase58();
const SUPPLY = 500_000_000n * 10n ** 9n;
const NATIVE_MINT = "So11111111111111111111111111111111111111112";
/** A mint with a metadata pointer, and what the metadata then adds besides its name and symbol. */
const TOKEN_2022_SIZE = { mint: 234, metadata: 84 };

export function initialFaucetAccounts(): Map<Address, Account> {
  const nativeMint = new Uint8Array(token.MINT_SIZE);
  // Nine decimals, and initialised.
  nativeMint.set([9, 1], 44);
  return new Map([
    [FAUCET, systemAccount(SUPPLY)],
    [NATIVE_MINT, rentExemptAccount(TOKEN_PROGRAM, nativeMint)],
  ]);
}

/** Makes SOL and tokens, with ordinary transactions. */
export class Faucet {
  readonly #ledger: Ledger;
  /** Two equal requests at once would share a blockhash, and so be one transaction. */
  readonly #inTurn = pLimit(1);

  constructor(ledger: Ledger) {
    this.#ledger = ledger;
  }

  /** Resolves with the signature. */
  airdrop(owner: Address, lamports: bigint): Promise<string> {
    return this.#inTurn(() => this.#send([transferInstruction(FAUCET, owner, checked(lamports))]));
  }

  /** The address follows from the symbol and from how many mints had that symbol before. */
  createMint({ name, symbol, decimals, token2022 }: MintOptions): Promise<Address> {
    return this.#inTurn(async () => {
      if (!Number.isInteger(decimals) || decimals < 0 || decimals > 255) {
        throw new DevnetError("BAD_ARGUMENT", `A Solana mint has 0 to 255 decimals, not ${decimals}`);
      }
      if (!token2022 && (Buffer.byteLength(name) > 32 || Buffer.byteLength(symbol) > 10)) {
        throw new DevnetError("BAD_ARGUMENT", "A Solana token's name has at most 32 bytes, and its symbol 10");
      }
      let keypair = keypairOf(`mint 0 ${symbol}`);
      for (let n = 1; this.#ledger.get(keypair.publicKey.toBase58()); n++) keypair = keypairOf(`mint ${n} ${symbol}`);
      const address = keypair.publicKey.toBase58();
      const program = token2022 ? TOKEN_2022_PROGRAM : TOKEN_PROGRAM;
      const initialize = token.initializeMint({ address, program }, decimals, FAUCET);

      if (token2022) {
        const size = TOKEN_2022_SIZE.mint;
        const lamports = rentExemptLamports(size + TOKEN_2022_SIZE.metadata + Buffer.byteLength(name + symbol));
        const create = createAccountInstruction(FAUCET, address, { owner: program, size, lamports });
        const point = token.pointMetadataAtMint(address, FAUCET);
        await this.#send([create, point, initialize, token.initializeMetadata(address, FAUCET, name, symbol)], keypair);
      } else {
        const metadata = rentExemptAccount(METADATA_PROGRAM, metadataAccountData(address, FAUCET, { name, symbol }));
        await this.#ledger.write(() => ({ accounts: [[metadataAddress(address), metadata]] }));
        const create = createAccountInstruction(FAUCET, address, { owner: program, size: token.MINT_SIZE });
        await this.#send([create, initialize], keypair);
      }
      return address;
    });
  }

  mintTo(address: Address, owner: Address, amount: bigint): Promise<string> {
    return this.#inTurn(() => {
      const mint = token.parseMint(address, this.#ledger.get(address));
      if (mint?.authority !== FAUCET)
        throw new DevnetError("BAD_ARGUMENT", `${address} is not a mint that the devnet created`);
      return this.#send([
        token.createAssociated(mint, owner, FAUCET, true),
        token.mintTo(mint, token.associatedAddress(mint, owner), FAUCET, checked(amount)),
      ]);
    });
  }

  async #send(instructions: Instruction[], ...cosigners: Keypair[]): Promise<string> {
    const message = new TransactionMessage({
      payerKey: KEYPAIR.publicKey,
      recentBlockhash: this.#ledger.clock.blockhash(),
      instructions: instructions.map(toWeb3Instruction),
    });
    const transaction = new VersionedTransaction(message.compileToLegacyMessage());
    transaction.sign([KEYPAIR, ...cosigners]);
    const { error } = await this.#ledger.submit(transaction, { onlyIfSuccessful: true });
    if (error)
      throw new DevnetError(
        "CHAIN_FAILED",
        `The Solana faucet's transaction failed: ${describeTransactionError(error)}`,
      );
    return signatureOf(transaction);
  }
}

function checked(amount: bigint): bigint {
  if (BigInt.asUintN(64, amount) === amount) return amount;
  throw new DevnetError("BAD_ARGUMENT", `An amount on Solana is from 0 to 2^64 - 1, not ${amount}`);
}
