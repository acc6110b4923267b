import type { TokenMetadata } from "../interface/token.ts";
import { fail } from "../runtime/fail.ts";
import { fields, integerIn, optional, refuse, text, textUpTo } from "../runtime/readers.ts";

const SPEC = "ft-1.0.0";
const MAX_LABEL_LENGTH = 128;
/** 32 bytes in base64. */
const HASH = /^[A-Za-z0-9+/]{43}=$/;

export function readMetadata(value: unknown, name: string): TokenMetadata {
  const given = fields(value, name);
  if (given.spec !== SPEC) refuse(given.spec, `${name}.spec`, `"${SPEC}"`);
  const reference = optional(given.reference, `${name}.reference`, text) ?? null;
  const hash = optional(given.reference_hash, `${name}.reference_hash`, text) ?? null;
  if ((reference === null) !== (hash === null)) fail("BAD_ARGUMENT", "reference and reference_hash go together");
  if (hash !== null && !HASH.test(hash)) refuse(hash, `${name}.reference_hash`, "32 bytes in base64");

  return {
    spec: SPEC,
    name: textUpTo(given.name, `${name}.name`, MAX_LABEL_LENGTH),
    symbol: textUpTo(given.symbol, `${name}.symbol`, MAX_LABEL_LENGTH),
    icon: optional(given.icon, `${name}.icon`, text) ?? null,
    reference,
    reference_hash: hash,
    decimals: integerIn(given.decimals, `${name}.decimals`, 0, 255),
  };
}
