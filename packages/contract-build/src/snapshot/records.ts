import { ContractBuildError } from "../errors.ts";
import { MEMORY } from "../layout.ts";
import { type Bytes, concat } from "../wasm/bytes.ts";

export function words(...values: number[]): Uint8Array {
  return new Uint8Array(Uint32Array.from(values).buffer);
}

/** The bytes that follow the snapshot's blocks. A record has no header and no alignment. */
export class Records {
  private readonly parts: Bytes[] = [];
  private readonly shared = new Map<string, number>();
  /** The most that a call can unpack from them, in bytes. */
  unpackedBytes = 0;

  /** @param end The address of the first record. */
  constructor(public end: number) {}

  /** Returns its address. The bytes may still be filled in, up to `finish`. */
  add(bytes: Bytes): number {
    this.parts.push(bytes);
    this.end += bytes.length;
    return this.end - bytes.length;
  }

  /** For a record that calls only read, so that equal ones are stored once. */
  share(bytes: Uint8Array): number {
    const key = Buffer.from(bytes).toString("latin1");
    const address = this.shared.get(key) ?? this.add(bytes);
    this.shared.set(key, address);
    return address;
  }

  /** Afterwards `end` is where a call starts to put what it unpacks. */
  finish(): Uint8Array {
    this.add(new Uint8Array(-this.end & 3));
    if (this.end + this.unpackedBytes > MEMORY.SCRATCH_START) {
      throw new ContractBuildError("The contract's top-level code keeps far more data than a contract can hold.");
    }
    return concat(this.parts);
  }
}
