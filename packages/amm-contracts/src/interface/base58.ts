const ALPHABET = "123456789ABCDEFGHJKLMNPQRSTUVWXYZabcdefghijkmnopqrstuvwxyz";

/**
 * Reads the base58 text of exactly 32 bytes (a Solana address, a code hash) as a big-endian number.
 * Written here because a general codec would add its size to the gas of every call.
 */
export function base58ToUint256(text: string): bigint | null {
  if (text.length < 32 || text.length > 44) return null;
  let value = 0n;
  let zeroBytes = 0;
  for (let i = 0; i < text.length; i++) {
    const digit = ALPHABET.indexOf(text.charAt(i));
    if (digit < 0) return null;
    if (digit === 0 && value === 0n) zeroBytes++;
    value = value * 58n + BigInt(digit);
  }
  const valueBytes = value === 0n ? 0 : (value.toString(16).length + 1) >> 1;
  return zeroBytes + valueBytes === 32 ? value : null;
}
