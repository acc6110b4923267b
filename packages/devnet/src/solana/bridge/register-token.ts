import { createHash } from "node:crypto";
import { b } from "@zorsh/zorsh";
import {
  type Address,
  ASSOCIATED_TOKEN_PROGRAM,
  findAddress,
  METADATA_PROGRAM,
  SYSTEM_PROGRAM,
  TOKEN_PROGRAM,
  toAddress,
} from "../runtime/accounts.ts";
import { createMetadata, metadataAddress, parseNames, type TokenNames } from "../runtime/metaplex.ts";
import { createAccount } from "../runtime/system.ts";
import {
  EXTENSION,
  getAccountDataSize,
  initializeAccount,
  initializeMint,
  MINT_SIZE,
  type Mint,
} from "../runtime/token.ts";
import { InstructionFailure } from "../runtime/transaction-error.ts";
import { AUTHORITY, BRIDGE_PROGRAM } from "./addresses.ts";
import type { Call } from "./anchor.ts";
import { checkMpcSignature, checkVault, vaultAddress } from "./checks.ts";
import {
  omniAddress,
  POSTED_KIND,
  PostedDeployToken,
  PostedLogMetadata,
  SIGNED_KIND,
  SignedMetadata,
} from "./payloads.ts";
import { postMessage, takeWormholeAccounts } from "./wormhole.ts";

const MAX_WRAPPED_DECIMALS = 9;
const NO_NAMES = { name: "", symbol: "" };

const DeployArgs = b.struct({
  token: b.string(),
  name: b.string(),
  symbol: b.string(),
  decimals: b.u8(),
  signature: b.bytes(65),
});

/** Opens a Solana token's vault and tells NEAR its name, symbol and decimals. It may be repeated. */
export async function logMetadata(call: Call): Promise<void> {
  const { execution } = call;
  call.derived("authority", AUTHORITY);
  const mintAddress = call.next("mint");
  const metadata = call.optional("metadata");
  const vault = vaultAddress(mintAddress);
  call.derived("vault", { address: vault }, { writable: true });
  const payer = takeWormholeAccounts(call);
  call.program("system_program", SYSTEM_PROGRAM);
  const mint = call.mint(mintAddress, call.tokenProgram());
  call.program("associated_token_program", ASSOCIATED_TOKEN_PROGRAM);

  if (call.isSystemOwned(vault)) {
    const { returnData } = await execution.invoke(getAccountDataSize(mint));
    const size = Number(b.u64().deserialize(returnData.data));
    await createAccount(execution, payer, vault, { owner: mint.program, size });
    await execution.invoke(initializeAccount(mint, vault, AUTHORITY.address));
  }
  checkVault(call, vault, mint);
  if (mint.authority === AUTHORITY.address) call.fail("ConstraintRaw", "mint");

  execution.log("Logging metadata");
  const payload = PostedLogMetadata.serialize({
    kind: POSTED_KIND.logMetadata,
    token: omniAddress(mint.address),
    ...readNames(call, mint, metadata),
    decimals: mint.decimals,
  });
  await postMessage(execution, payer, payload);
}

/** A classic mint's names are in its Metaplex account. A Token-2022 mint points at them, possibly at itself. */
function readNames(call: Call, mint: Mint, given: Address | undefined): TokenNames {
  const pointer = mint.extensions.get(EXTENSION.metadataPointer)?.subarray(32) ?? new Uint8Array(32);
  const source = mint.program === TOKEN_PROGRAM ? metadataAddress(mint.address) : toAddress(pointer);
  if (source === SYSTEM_PROGRAM) return NO_NAMES;
  if (source === mint.address) {
    const embedded = mint.extensions.get(EXTENSION.tokenMetadata);
    if (!embedded) throw new InstructionFailure("InvalidAccountData");
    return parseNames(embedded);
  }
  if (!given) call.fail("TokenMetadataNotProvided");
  if (given !== source) call.fail("InvalidTokenMetadataAddress");
  const account = call.execution.get(source);
  return account?.owner === METADATA_PROGRAM ? parseNames(account.data.subarray(1)) : NO_NAMES;
}

/** Creates the wrapped mint of a NEAR token from metadata that the MPC signed. */
export async function deployToken(call: Call): Promise<void> {
  const { execution } = call;
  const args = call.args(DeployArgs);
  const id = Buffer.from(args.token);
  const seed = id.length > 32 ? createHash("sha256").update(id).digest() : Buffer.concat([id], 32);
  const mint = { address: findAddress(BRIDGE_PROGRAM, "wrapped_mint", seed).address, program: TOKEN_PROGRAM };
  const metadata = metadataAddress(mint.address);
  call.derived("authority", AUTHORITY);
  call.derived("mint", mint, { writable: true });
  call.derived("metadata", { address: metadata }, { writable: true });
  if (!call.isSystemOwned(metadata)) call.fail("AccountNotSystemOwned", "metadata");
  const payer = takeWormholeAccounts(call);
  call.program("system_program", SYSTEM_PROGRAM);
  call.program("token_program", TOKEN_PROGRAM);
  call.program("token_metadata_program", METADATA_PROGRAM);

  const decimals = Math.min(args.decimals, MAX_WRAPPED_DECIMALS);
  await createAccount(execution, payer, mint.address, { owner: TOKEN_PROGRAM, size: MINT_SIZE });
  await execution.invoke(initializeMint(mint, decimals, AUTHORITY.address));

  execution.log("Deploying token");
  await checkMpcSignature(call, SignedMetadata.serialize({ kind: SIGNED_KIND.metadata, ...args }), args.signature);
  await createMetadata(execution, { mint: mint.address, authority: AUTHORITY.address, payer }, args);
  const payload = PostedDeployToken.serialize({
    kind: POSTED_KIND.deployToken,
    token: args.token,
    mint: omniAddress(mint.address),
    decimals,
    originDecimals: args.decimals,
  });
  await postMessage(execution, payer, payload);
}
