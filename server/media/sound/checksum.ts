// The checksums of Ogg and FLAC: cyclic redundancy checks that start at zero and take each byte's top bit first.

/** Makes the function that adds a byte to a checksum of so many bits. */
export function checksumStep(bits: 8 | 16 | 32, polynomial: number): (sum: number, byte: number) => number {
  const unused = 32 - bits;
  const table = Int32Array.from({ length: 256 }, (_, byte) => {
    let sum = byte << 24;
    for (let bit = 0; bit < 8; bit++) sum = (sum << 1) ^ (sum < 0 ? polynomial << unused : 0);
    return sum;
  });
  return (sum, byte) => (((sum << unused) << 8) ^ table[(sum >>> (bits - 8)) ^ byte]) >>> unused;
}
