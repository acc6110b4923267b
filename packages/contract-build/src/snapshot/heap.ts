import { ContractBuildError } from "../errors.ts";
import { MEMORY } from "../layout.ts";

interface Block {
  /** How many allocations came before this one. */
  serial: number;
  size: number;
}

/**
 * The allocator of start-up. Start-up runs twice and asks for the same blocks in the same order, so the first run
 * tells the second which blocks will still be alive at the end. Those are packed tight; the rest go out of the way.
 */
export class StartupHeap {
  readonly blocks = new Map<number, Block>();
  /** The end of the packed blocks. */
  packedEnd: number = MEMORY.SNAPSHOT_START;
  /** If set, the address that the next block gets. */
  nextAddress: number | undefined;
  private scratchEnd: number = MEMORY.HEAP_START;
  private readonly spare = new Map<number, number[]>();
  private serial = 0;

  constructor(
    private readonly memory: () => WebAssembly.Memory,
    private readonly survivors: ReadonlySet<number>,
  ) {}

  allocate(size: number): number {
    const serial = this.serial++;
    const address = this.nextAddress ?? (this.survivors.has(serial) ? this.pack(size) : this.scratch(size));
    this.nextAddress = undefined;
    this.blocks.set(address, { serial, size });
    return address;
  }

  release(address: number): void {
    const block = this.blocks.get(address);
    if (!block) return;
    this.blocks.delete(address);
    this.bytes().fill(0, address, address + block.size);
    const spare = this.spare.get(block.size) ?? [];
    if (address >= MEMORY.HEAP_START) spare.push(address);
    this.spare.set(block.size, spare);
  }

  reallocate(address: number, size: number): number {
    const moved = size === 0 ? 0 : this.allocate(size);
    const kept = Math.min(size, this.blocks.get(address)?.size ?? 0);
    this.bytes().copyWithin(moved, address, address + kept);
    this.release(address);
    return moved;
  }

  /** Returns a function that gives the address for as long as this block, and not a later one, is there. */
  handleOf(address: number): () => number | undefined {
    const block = this.blocks.get(address);
    return () => (block && this.blocks.get(address) === block ? address : undefined);
  }

  private bytes(): Uint8Array {
    return new Uint8Array(this.memory().buffer);
  }

  /** QuickJS keeps flags in the two low bits of some pointers, so blocks start at multiples of 4. */
  private pack(size: number): number {
    const address = this.packedEnd;
    this.packedEnd += Math.ceil((size || 1) / 4) * 4;
    if (this.packedEnd > MEMORY.SCRATCH_START) {
      throw new ContractBuildError("The contract's top-level code keeps far more data than a contract can hold.");
    }
    return address;
  }

  private scratch(size: number): number {
    const address = this.spare.get(size)?.pop();
    if (address !== undefined) return address;
    const start = this.scratchEnd;
    this.scratchEnd += Math.ceil((size || 1) / 8) * 8;
    if (this.scratchEnd > MEMORY.MAXIMUM_BYTES) {
      throw new ContractBuildError("The contract's top-level code runs out of memory.");
    }
    const missing = this.scratchEnd + 8 - this.memory().buffer.byteLength;
    if (missing > 0) this.memory().grow(Math.ceil(missing / 2 ** 16));
    return start;
  }
}
