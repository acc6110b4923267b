// Stand-ins for memory.copy and memory.fill, which older nodes refuse. Gas is per instruction, so they move words.

function copyDown(to: usize, from: usize, length: usize): void {
  while (length >= 8) {
    length -= 8;
    store<u64>(to + length, load<u64>(from + length));
  }
  while (length--) store<u8>(to + length, load<u8>(from + length));
}

/** The ranges may overlap. */
export function move(to: usize, from: usize, length: usize): void {
  if (to - from < length) copyDown(to, from, length);
  else copy(to, from, length);
}

/** The ranges may overlap only if `to` is the lower. */
export function copy(to: usize, from: usize, length: usize): void {
  if (length >= 8) {
    const last = to + length - 8;
    const tail = load<u64>(from + length - 8);
    while (length > 64) {
      store<u64>(to, load<u64>(from));
      store<u64>(to, load<u64>(from, 8), 8);
      store<u64>(to, load<u64>(from, 16), 16);
      store<u64>(to, load<u64>(from, 24), 24);
      store<u64>(to, load<u64>(from, 32), 32);
      store<u64>(to, load<u64>(from, 40), 40);
      store<u64>(to, load<u64>(from, 48), 48);
      store<u64>(to, load<u64>(from, 56), 56);
      to += 64;
      from += 64;
      length -= 64;
    }
    if (to < last) {
      do {
        store<u64>(to, load<u64>(from));
        from += 8;
        to += 8;
      } while (to < last);
    }
    store<u64>(last, tail);
  } else if (length >= 4) {
    const tail = load<u32>(from + length - 4);
    store<u32>(to, load<u32>(from));
    store<u32>(to + length - 4, tail);
  } else if (length >= 2) {
    const tail = load<u16>(from + length - 2);
    store<u16>(to, load<u16>(from));
    store<u16>(to + length - 2, tail);
  } else if (length) store<u8>(to, load<u8>(from));
}

export function fill(to: usize, byte: u32, length: usize): void {
  if (length < 8) {
    while (length--) store<u8>(to + length, byte);
    return;
  }
  const word = <u64>(byte & 0xff) * 0x0101010101010101;
  const last = to + length - 8;
  while (to + 24 < last) {
    store<u64>(to, word);
    store<u64>(to, word, 8);
    store<u64>(to, word, 16);
    store<u64>(to, word, 24);
    to += 32;
  }
  for (; to < last; to += 8) store<u64>(to, word);
  store<u64>(last, word);
}

/** Reads up to 7 bytes past the end. */
export function isAscii(bytes: usize, length: usize): bool {
  let seen: u64 = 0;
  const last = bytes + (length & ~7);
  for (; bytes < last; bytes += 8) seen |= load<u64>(bytes);
  seen |= load<u64>(last) & (((<u64>1) << ((<u64>length) << 3)) - 1);
  return !(seen & 0x8080808080808080);
}

/** Reads up to 7 bytes past the ends. */
export function equalBytes(left: usize, right: usize, length: usize): bool {
  for (; length >= 8; length -= 8) {
    if (load<u64>(left) !== load<u64>(right)) return false;
    left += 8;
    right += 8;
  }
  return !((load<u64>(left) ^ load<u64>(right)) & (((<u64>1) << ((<u64>length) << 3)) - 1));
}
