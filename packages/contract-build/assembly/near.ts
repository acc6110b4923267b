// NEAR's host functions that handwritten code calls. The rest are declared by the generated host.ts.

export declare function panic(): void;
export declare function panic_utf8(length: u64, pointer: u64): void;
export declare function promise_and(pointer: u64, count: u64): u64;
export declare function read_register(register: u64, pointer: u64): void;
export declare function register_len(register: u64): u64;
