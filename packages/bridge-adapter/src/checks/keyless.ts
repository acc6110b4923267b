// Addresses that nobody can hold the key of, known by their form alone. They are refused even if no node answers.

/** Finding a key whose address has 96 chosen bits is out of anybody's reach. */
const ZERO_RUN = /0{24}/;

const KEYLESS_EVM = [
  // Precompiles, 0x…dEaD, and the predeploys of OP Stack, Arbitrum, BNB Chain and Polygon.
  ZERO_RUN,
  // Placeholders for a chain's coin, the caller of system contracts, and OP Stack's depositor.
  /^0x(?:e{36}|f{36}|(?:dead){9})/,
  /^0xdead0{12}/,
  // Ethereum's deposit contract, and the system contracts of EIPs 4788, 2935, 7002 and 7251.
  /^0x00000000219ab540356cbb839cbe05303d7705fa$/,
  /^0x000f3df6d732807ef1319fb7b8bb8522d0beac02$/,
  /^0x0000f90827f1c53a10cb7a02335b175320002935$/,
  /^0x00000961ef480eb55e80d19ad83579a64c007002$/,
  /^0x0000bbddc7ce488642fb579f8b00f3a590007251$/,
];

const NEAR_SYSTEM_ACCOUNTS = ["system", "near", "testnet", "registrar"];

export const KEYLESS = "it is a burn or system address, and what is sent there is destroyed";

/** @param address In lower case. */
export function isKeylessOnEvm(address: string): boolean {
  return KEYLESS_EVM.some((pattern) => pattern.test(address));
}

/** The incinerator, the native programs and the sysvars are all names padded with base58's zero. */
export function isKeylessOnSolana(address: string): boolean {
  return /1{16}/.test(address);
}

export function isKeylessOnNear(accountId: string): boolean {
  if (/^0x[0-9a-f]{40}$/.test(accountId)) return isKeylessOnEvm(accountId);
  if (/^[0-9a-f]{64}$/.test(accountId)) return ZERO_RUN.test(accountId) || /^f{60}/.test(accountId);
  return NEAR_SYSTEM_ACCOUNTS.includes(accountId);
}
