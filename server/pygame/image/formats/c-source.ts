// XPM and XBM files are C source.

/** A string ends with its line at the latest, and a comment with the file, so that no input makes this backtrack. */
const stringOrComment = /"[^"\n]*"?|\/\*[\s\S]*?(?:\*\/|$)|\/\/.*/g;

export function withoutComments(source: string): string {
  return source.replace(stringOrComment, (token) => (token[0] === '"' ? token : " "));
}

/** The contents of every whole string. */
export function stringsIn(source: string): string[] {
  const tokens = source.match(stringOrComment) ?? [];
  return tokens.filter((token) => token[0] === '"' && token.endsWith('"')).map((token) => token.slice(1, -1));
}
