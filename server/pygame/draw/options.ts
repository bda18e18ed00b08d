/** Trailing arguments, of which the last may be an object of named ones, in the order of `names`. Holes where none was given. */
export function readStyling(call: string, names: readonly string[], styling: readonly unknown[]): readonly unknown[] {
  const options = styling.at(-1);
  if (typeof options !== "object" || options === null) return styling;
  const values = styling.slice(0, -1);
  for (const [name, value] of Object.entries(options)) {
    const index = names.indexOf(name);
    if (index < 0) throw new TypeError(`${call}: there is no option "${name}"; there are ${names.join(", ")}`);
    values[index] = value;
  }
  return values;
}
