// The literal bytes stand in docs/protocol.md, so that the page and the code cannot drift apart.
import { readFileSync } from "node:fs";
import { expect, test } from "vitest";
import { CloseCode } from "../../protocol/close-codes.js";
import { packMessage, parseFromViewer, parseToViewer } from "../../protocol/messages/index.js";
import { EndReason, sessionFromViewer, sessionToViewer } from "../../protocol/messages/session.js";

const page = readFileSync("docs/protocol.md", "utf8").replace(/ +/g, " ");
const examples = [...page.matchAll(/^\| `(\{.*\})` \| `([0-9a-f ]+)` \|/gm)].map(([, json, hex]) => ({
  message: JSON.parse(json),
  hex: hex.replaceAll(" ", ""),
}));
const [fromViewer, toViewer] = [sessionFromViewer, sessionToViewer].map((all) =>
  all.map(({ entries }) => entries.type.literal),
);

test("every session message has an example", () => {
  expect(new Set(examples.map(({ message }) => message.type))).toEqual(new Set([...fromViewer, ...toViewer]));
});

test.each(examples)("$message.type is written and read as documented", ({ message, hex }) => {
  expect(Buffer.from(packMessage(message)).toString("hex")).toBe(hex);
  const parse = fromViewer.includes(message.type) ? parseFromViewer : parseToViewer;
  expect(parse(Buffer.from(hex, "hex"))).toEqual(message);
});

test("the close codes and the reasons for an ending are the documented ones", () => {
  const codes = [...page.matchAll(/^\| (\d{4}) \| `(\w+)`/gm)].map(([, code, name]) => [name, Number(code)]);
  expect(Object.fromEntries(codes)).toEqual(CloseCode);
  const endings = readFileSync("docs/python.md", "utf8");
  for (const reason of EndReason.options) expect(endings).toContain(`\n| \`${reason}\` | `);
});
