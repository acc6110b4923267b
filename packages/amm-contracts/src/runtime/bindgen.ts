import { encode, NearBindgen as SdkBindgen } from "near-sdk-js";
import { input } from "./input.ts";

type ContractClass = new () => object;

/** The static methods that the SDK's generated code calls. A subclass for each would add 470 bytes to the wasm. */
const STATICS = Object.assign(SdkBindgen({})(class {}), {
  _create(this: ContractClass): object {
    return new this();
  },
  _getState: (): null => null,
  _saveToStorage: (): void => {},
  // Never reached without root state. Replacing them keeps the SDK's decoder, and `Date` with it, out of the wasm.
  _deserialize: (): null => null,
  _reconstruct: (): void => {},
  _getArgs: (): typeof input => input,
  _serialize: (result: unknown): Uint8Array => encode(JSON.stringify(result)),
});

/**
 * The SDK's decorator (its bundler finds contracts by this name), for classes that hold no fields.
 *
 * Left alone, the SDK reads and rewrites the root state on every call, parses arguments of any depth before the
 * method can refuse them, and serialises through a replacer. Our contracts read only the records that a call
 * needs, so these steps are replaced. Results must therefore be plain JSON: no bigint.
 */
export function NearBindgen(_options: Record<string, never>): <T extends ContractClass>(target: T) => T {
  return (target) => Object.setPrototypeOf(target, STATICS);
}
