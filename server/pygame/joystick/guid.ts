/** Chromium's way to put a gamepad's USB numbers in its name, and Firefox's. */
const USB_NUMBERS = /Vendor: ([\da-f]{4}) Product: ([\da-f]{4})|^([\da-f]{1,4})-([\da-f]{1,4})-/i;
const USB_BUS = 3;

/** Sixteen bytes in hex that stand for a model of gamepad, laid out as SDL does: its USB numbers, or else its name. */
export function guidOf(name: string): string {
  const bytes = Buffer.alloc(16);
  const [vendor, product] = USB_NUMBERS.exec(name)?.slice(1).filter(Boolean) ?? [];
  if (vendor) {
    bytes.writeUInt16LE(USB_BUS, 0);
    bytes.writeUInt16LE(Number.parseInt(vendor, 16), 4);
    bytes.writeUInt16LE(Number.parseInt(product, 16), 8);
  } else {
    bytes.write(name, 4, 11);
  }
  return bytes.toString("hex");
}
