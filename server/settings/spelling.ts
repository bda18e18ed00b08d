// Guesses what a misspelt name was meant to be.

/** More slips than this, and it is another word. */
const MAX_SLIPS = 2;

/** The fewest letters that must be added, dropped or replaced to turn one text into the other. */
function distance(from: string, to: string): number {
  let above = Array.from({ length: to.length + 1 }, (_, column) => column);
  for (let row = 0; row < from.length; row++) {
    const costs = [row + 1];
    for (let column = 0; column < to.length; column++) {
      costs.push(Math.min(above[column] + Number(from[row] !== to[column]), above[column + 1] + 1, costs[column] + 1));
    }
    above = costs;
  }
  return above[to.length];
}

/** The known name that is most like `given`, in any letter case, if one is close. */
export function nearest(given: string, known: readonly string[]): string | undefined {
  const slips = known.map((name) => distance(given.toLowerCase(), name.toLowerCase()));
  const fewest = Math.min(...slips);
  return fewest <= MAX_SLIPS ? known[slips.indexOf(fewest)] : undefined;
}

/** A question to add to a message, or nothing if there is no guess. */
export const didYouMean = (guess: string | undefined): string => (guess ? ` Did you mean ${guess}?` : "");
