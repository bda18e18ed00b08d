// The URL of Redis. It is a secret, so a message about it must find the fault without quoting it.
import { type Kind, secret, url } from "./kinds.js";

const wellFormed = url("redis", "rediss");

function faultOf(given: string): string | undefined {
  const [, authority, rest] = /^rediss?:\/\/([^/?#]*)(.*)/s.exec(given) ?? [];
  if (authority === undefined) return undefined;
  if (/^[^=]*@/.test(rest) || (rest.includes("@") && !URL.canParse(given))) {
    return "A /, ? or # in its password must be written as %2F, %3F or %23.";
  }
  try {
    decodeURIComponent(authority);
  } catch {
    return "A % in its password must be written as %25.";
  }
  return /^(\/\d*\/?)?([?#]|$)/.test(rest) ? undefined : "Only a database number may follow its host, as in /2.";
}

export const redisUrl: Kind<string> = secret({
  ...wellFormed,
  faultOf,
  accepts: (value): value is string => wellFormed.accepts(value) && !faultOf(value),
});
