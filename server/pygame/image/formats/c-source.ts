// XPM and XBM files are C source.

/** A string ends with its line at the latest, and a comment with the file, so that no input makes this backtrack. */
const stringOrComment = /"[^"\n]*"?|\/\*[\s\S]*?(?:\*\/|$)|\/\/.*/g;

export function withoutComments(source: string): string {
  return source.replace(stringOrComment, (token) => (token[0] === '"' ? token : " "));
}

/** The contents of every whole string, and of one that the file ends in. */
export function stringsIn(source: string): string[] {
  const tokens = source.match(stringOrComment) ?? [];
  const isOpenAtEnd = (token: string, index: number) => index === tokens.length - 1 && source.endsWith(token);
  return tokens
    .filter((token, index) => token[0] === '"' && (token.endsWith('"') || isOpenAtEnd(token, index)))
    .map((token) => token.replace(/^"|"$/g, ""));
}
