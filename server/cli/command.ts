import { type ParseArgsConfig, parseArgs } from "node:util";

/** What the module of each subcommand exports. */
export interface Command {
  readonly help: string;
  main(args: string[]): void | Promise<void>;
}

/** The command line is wrong. The exit status is 2. */
export class UsageError extends Error {}

type Options = NonNullable<ParseArgsConfig["options"]>;
type Values<Table extends Options> = ReturnType<typeof parseArgs<{ options: Table }>>["values"];

/** Reads the options of a subcommand, and its one operand, which messages call `operand`. */
export function readArguments<Table extends Options>(
  command: string,
  args: string[],
  operand: string,
  options: Table,
): [operand: string, values: Values<Table>] {
  // Node's strict mode would make these checks too, in words meant for programmers.
  const { values, positionals, tokens } = parseArgs({ args, options, strict: false, tokens: true });
  for (const token of tokens) {
    if (token.kind !== "option") continue;
    if (!Object.hasOwn(options, token.name)) {
      throw new UsageError(`There is no option ${token.rawName}. See blitcast ${command} --help.`);
    }
    if (!token.value || token.value.startsWith("--")) throw new UsageError(`${token.rawName} needs a value.`);
  }
  if (positionals.length !== 1) throw new UsageError(`Name one ${operand}. See blitcast ${command} --help.`);
  return [positionals[0], values as Values<Table>];
}
