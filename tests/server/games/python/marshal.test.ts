import { execFileSync } from "node:child_process";
import fc from "fast-check";
import { expect, test } from "vitest";
import { MarshalReader, MarshalWriter } from "../../../../server/games/python/marshal.js";
import { lacksPython, PYTHON } from "../../../support/python.js";

const text = fc.oneof(fc.string({ maxLength: 3 }), fc.string({ unit: "grapheme", maxLength: 60 }));
const { value } = fc.letrec((nested) => ({
  value: fc.oneof(
    fc.constantFrom(null, true, false),
    fc.integer(),
    fc.maxSafeInteger(),
    fc.double().filter((number) => !Object.is(number, -0)),
    text,
    fc.uint8Array({ maxLength: 20_000, size: "medium" }),
    fc.array(nested("value"), { maxLength: 4 }),
    fc.dictionary(fc.stringMatching(/^[a-z]{1,5}$/), nested("value"), { maxKeys: 3, noNullPrototype: true }),
  ),
}));

test.skipIf(lacksPython())("values survive the way to Python's own marshal and back", () => {
  const values = fc.sample(value, { seed: 1, numRuns: 2000 });
  const writer = new MarshalWriter(() => null);
  writer.write(values);
  const echo = "import marshal, sys; sys.stdout.buffer.write(marshal.dumps(marshal.loads(sys.stdin.buffer.read()), 2))";
  const back = execFileSync(PYTHON, ["-c", echo], { input: writer.bytes.subarray(0, writer.length), maxBuffer: 1e8 });
  expect(new MarshalReader(() => null).read(back)).toEqual(values);
});
