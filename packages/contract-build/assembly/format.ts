// The part of printf that QuickJS's messages and dates use: %s, %c, %d, %u and %x, with a width or a precision.
// The C library's, with its floating point, is twenty times the size.

let out: usize = 0;
let outEnd: usize = 0;

function put(character: u32): void {
  if (out < outEnd) store<u8>(out, character);
  out++;
}

function putNumber(value: u32, radix: u32, width: i32): void {
  if (value >= radix || width > 1) putNumber(value / radix, radix, width - 1);
  const digit = value % radix;
  put(digit + (digit < 10 ? 0x30 : 0x57));
}

export function faster_vsnprintf(buffer: usize, size: usize, format: usize, values: usize): i32 {
  out = buffer;
  outEnd = buffer + size;
  for (let character: u32 = load<u8>(format++); character; character = load<u8>(format++)) {
    if (character !== 0x25) {
      put(character);
      continue;
    }
    // Every width in use pads with zeros, and every precision limits a string, so one number serves as either.
    let width = -1;
    for (character = load<u8>(format++); character >= 0x2a && character <= 0x39; character = load<u8>(format++)) {
      if (character >= 0x30) width = max(width, 0) * 10 + character - 0x30;
      if (character === 0x2a) {
        width = load<i32>(values);
        values += 4;
      }
    }
    if (character === 0x25) {
      put(character);
      continue;
    }
    let value = load<u32>(values);
    values += 4;
    if (character === 0x73) for (; width-- && load<u8>(value); value++) put(load<u8>(value));
    else if (character === 0x63) put(value);
    else {
      if (character === 0x64 && <i32>value < 0) {
        put(0x2d);
        value = -value;
        width--;
      }
      putNumber(value, character === 0x78 ? 16 : 10, width);
    }
  }
  if (size) store<u8>(min(out, outEnd - 1), 0);
  return <i32>(out - buffer);
}
