// Reads what a built module exports from its declaration file. The compiler lays those files out regularly: a statement
// starts in the first column and a class member in the fifth, so no parser is needed.
import { readFileSync } from "node:fs";
import { dirname, join } from "node:path";

/** @typedef {{ doc: string, text: string }} Statement */
/**
 * @typedef {object} Declaration
 * @property {string} name
 * @property {string} kind "module", "class", "function" or "const"
 * @property {string} file Where it is declared; for a module, the module's own file.
 * @property {string} doc
 * @property {string} signature What follows the name.
 * @property {Statement[]} members
 */

/**
 * Splits lines into statements, each with the doc comment before it.
 * @param {string[]} lines
 */
function statementsOf(lines) {
  /** @type {Statement[]} */
  const statements = [];
  let doc = "";
  for (const line of lines) {
    if (/^(\/\*\*| \*)/.test(line)) {
      doc = `${doc} ${line.replace(/^\/\*\*|^ \*(?!\/)|\*\/$/g, "").trim()}`.trim();
    } else if (/^[\s}\])]/.test(line)) {
      statements[statements.length - 1].text += `\n${line}`;
    } else if (line) {
      statements.push({ doc, text: line });
      doc = "";
    }
  }
  return statements;
}

/**
 * @param {string} file
 * @param {Statement} statement
 * @returns {Declaration[]}
 */
function declared(file, { doc, text }) {
  const [, kind, name, rest] = /^(?:export )?declare (?:abstract )?(class|function|const) (\w+)(.*)/s.exec(text) ?? [];
  if (!kind) return [];
  const [head, ...body] = rest.split("\n");
  if (kind !== "class") return [{ name, kind, file, doc, signature: rest, members: [] }];
  const members = statementsOf(body.slice(0, -1).map((line) => line.slice(4)));
  return [{ name, kind, file, doc, signature: head.replace(/ \{$/, ""), members }];
}

/**
 * The values that a declaration file exports, in its order. Types are left out.
 * @param {string} file
 * @returns {Declaration[]}
 */
export function exportsOf(file) {
  const statements = statementsOf(readFileSync(file, "utf8").split("\n"));
  /** @param {string} specifier */
  const fileOf = (specifier) => join(dirname(file), specifier.replace(/\.js$/, ".d.ts"));

  /** @param {string} name */
  function inScope(name) {
    const imported = statements.find(({ text }) => new RegExp(`^import .*\\b${name}\\b.* from`).test(text));
    const specifier = /from "(.*)"/.exec(imported?.text ?? "")?.[1];
    return specifier ? exportsOf(fileOf(specifier)) : statements.flatMap((statement) => declared(file, statement));
  }

  return statements.flatMap((statement) => {
    const [, clause, from] = /^export (\*(?: as \w+)?|\{.*\})(?: from "(.*)")?;/.exec(statement.text) ?? [];
    if (!clause) return statement.text.startsWith("export") ? declared(file, statement) : [];
    if (clause === "*") return exportsOf(fileOf(from));
    if (clause.startsWith("*")) {
      return [
        { name: clause.slice(5), kind: "module", file: fileOf(from), doc: statement.doc, signature: "", members: [] },
      ];
    }
    return [...clause.matchAll(/(type )?(\w+)(?: as (\w+))?/g)].flatMap(([, isType, name, alias = name]) => {
      const candidates = isType ? [] : from ? exportsOf(fileOf(from)) : inScope(name);
      return candidates.filter((found) => found.name === name).map((found) => ({ ...found, name: alias }));
    });
  });
}
