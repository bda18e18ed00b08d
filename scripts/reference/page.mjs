// Writes docs/api.md from the doc comments of a built checkout: `npm run docs:api`.
import { writeFileSync } from "node:fs";
import { join } from "node:path";
import { fileURLToPath } from "node:url";
import { root } from "../tools.mjs";
import { exportsOf } from "./declarations.mjs";

/** @typedef {import("./declarations.mjs").Declaration} Declaration */

const INTRODUCTION = `# API reference

Everything on the \`pygame\` object is also a named export of \`blitcast\`. \`blitcast/locals\` has the constants, \`Rect\`, \`FRect\` and \`Color\`.
Your editor shows the same text with the full types. [The TypeScript page](typescript.md#from-python-to-typescript) says how Python's forms map to these.

<!-- Made from the doc comments by \`npm run docs:api\`. -->`;

const OTHER_ENTRIES = {
  "blitcast/testing": "server/testing/index.d.ts",
  "blitcast/server": "server/app/plugin.d.ts",
  "blitcast/viewer": "client-types/client/viewer.d.ts",
  "blitcast/gl": "server/pygame/opengl/index.d.ts",
};
/** Classes that are handed out but not exported, by the entry that hands them out. */
const HANDED_OUT = /** @type {Record<string, string[]>} */ ({
  "blitcast/testing": ["server/testing/game.d.ts", "server/testing/screenshot.d.ts"],
  pygame: [
    "server/pygame/surface/memory.d.ts",
    "server/pygame/rect/shape.d.ts",
    "server/pygame/rect/edges.d.ts",
    "server/pygame/math/axis-turns.d.ts",
  ],
  "pygame.math": ["server/pygame/math/elementwise.d.ts"],
  "pygame.freetype": ["server/pygame/freetype/settings.d.ts"],
  "pygame.surfarray": ["server/pygame/ndarray.d.ts"],
});

/** What may go without a comment: internals, constructors that only blitcast calls, and what the browser calls. */
const NOT_FOR_USERS = /^(#|\[(?!Symbol)|constructor$|observedAttributes$)|Callback$/;

/** @param {string} path */
const built = (path) => exportsOf(join(root, "dist", path));
/** @param {Declaration} declaration */
const isConstant = ({ name }) => /^(K_|[A-Z][A-Z0-9_]+$)/.test(name);

/**
 * One line for each documented member. An overload or a setter shares the comment of the member before it.
 * @param {Array<{ doc: string, text: string }>} members
 * @param {string} owner
 */
function listOf(members, owner) {
  let previous = "";
  return members.flatMap(({ doc, text }) => {
    const name = /^(?:(?:get|set|static|readonly) )*([\w.[\]#]+)/.exec(text)?.[1] ?? "";
    const repeats = name === previous;
    previous = name;
    if (/^(private|protected) /.test(text) || (!doc && (repeats || NOT_FOR_USERS.test(name)))) return [];
    if (!doc && !name.startsWith("[Symbol")) throw new Error(`${owner}.${name} has no doc comment`);
    const signature = text
      .replace(/\/\*\*.*?\*\/|^get |\(\)(?<=^get .*)|;$|: (void|undefined);$/gs, "")
      .replace(/\s+/g, " ");
    return [`- \`${signature}\` ${doc}`.trimEnd()];
  });
}

/**
 * @param {string} title
 * @param {Declaration[]} exported
 * @param {Set<string>} shown Classes that already have a section, by name and comment: two are called Font.
 * @returns {string[]}
 */
function sectionOf(title, exported, shown) {
  const values = exported.filter((item) => ["function", "const"].includes(item.kind) && !isConstant(item));
  const lines = values.map(({ name, signature, doc }) => ({ doc, text: name + signature }));
  const parts = [`## ${title}`, listOf(lines, title).join("\n")];
  for (const { name, kind, doc, signature, members } of [...exported, ...(HANDED_OUT[title] ?? []).flatMap(built)]) {
    if (kind !== "class" || shown.has(name + doc)) continue;
    if (!doc) throw new Error(`${title}.${name} has no doc comment`);
    shown.add(name + doc);
    const base = / extends (\w+)[^>]*>?$/.exec(signature.replace(/^<.*?>(?= extends|$)/, ""))?.[1];
    parts.push(`### ${name}`, base ? `${doc} It extends \`${base}\`.` : doc, listOf(members, name).join("\n"));
  }
  for (const { name, kind, file } of exported) {
    if (kind === "module" && !["constants", "locals"].includes(name)) {
      parts.push(...sectionOf(`${title}.${name}`, exportsOf(file), shown));
    }
  }
  return parts.filter(Boolean);
}

export function referencePage() {
  const pygame = built("server/pygame/index.d.ts");
  const shown = new Set();
  const constants = pygame.filter(isConstant);
  const keys = constants.filter(({ name }) => name.startsWith("K_"));
  const places = constants.filter(({ name }) => name.startsWith("KSCAN_"));
  const others = constants.filter((constant) => !keys.includes(constant) && !places.includes(constant));
  const sections = [
    ...sectionOf("pygame", pygame, shown),
    "## Constants",
    listOf(
      others.map(({ name, doc }) => ({ doc, text: name })),
      "pygame",
    ).join("\n"),
    `The keys are ${keys.map(({ name }) => `\`${name}\``).join(", ")}.`,
    `Their places are ${places.map(({ name }) => `\`${name}\``).join(", ")}.`,
    ...Object.entries(OTHER_ENTRIES).flatMap(([title, path]) => sectionOf(title, built(path), shown)),
  ];
  const titles = sections.filter((part) => part.startsWith("## ")).map((part) => part.slice(3));
  const contents = titles.map(
    (title) => `[${title.replace("pygame.", "")}](#${title.toLowerCase().replace(/\W/g, "")})`,
  );
  return `${[INTRODUCTION, contents.join(" · "), ...sections].join("\n\n")}\n`;
}

if (process.argv[1] === fileURLToPath(import.meta.url)) writeFileSync(join(root, "docs/api.md"), referencePage());
