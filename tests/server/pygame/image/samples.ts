import { readRecords } from "../recorded/records.js";

/** Image files of 11x5 pixels. The first word of a name is the file's usual extension. */
export const samples = readRecords("images").map(({ name, bits, file, rgba }) => ({
  name,
  bits,
  file: Buffer.from(file, "base64"),
  rgba: Buffer.from(rgba, "base64"),
}));

/** A copy of a sample's file. */
export const sample = (name) => Buffer.from(samples.find((other) => other.name === name).file);
