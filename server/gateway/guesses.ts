import { ClientRateLimits } from "./rate-limit.js";

/** Wrong secrets that an address may show at once: enough for a class that mistypes together. */
const BURST = 20;
/** And then in each second. It is also how soon the address is served again once the guessing stops. */
const PER_SECOND = 1;

export const TOO_MANY_GUESSES = "Too many wrong tokens have come from your address. Wait a moment.";

/** Each client's allowance of wrong secrets. */
export const newGuesses = (): ClientRateLimits => new ClientRateLimits(BURST, PER_SECOND);
