export const requestLimits = {
  urlCharacters: 8_192,
  /** For signing in, and for any call without a sign-in. */
  strangerBytes: 64 * 2 ** 10,
  /** Room for the largest form: a rule for 5,000 chosen people, or a long questionnaire. */
  callBytes: 2 ** 20,
  depth: 16,
} as const;

/** Requests a minute. Each write wakes a poll on every device that may see it, so polls get more than calls. */
export const rates = {
  address: 120_000,
  stranger: 3_000,
  calls: 12_000,
  polls: 30_000,
  /** Each sorts the keys of a whole feed. A new device asks every ten seconds. */
  today: 120,
  key: 12_000,
  uploads: 30,
  files: 3_000,
} as const;

export type RateName = keyof typeof rates;

/** Wrong guesses. One address alone can use up less than half of what an account is allowed. */
export const guessLimits = {
  accountHere: { max: 10, minutes: 15 },
  account: { max: 100, minutes: 60 },
  address: { max: 100, minutes: 15 },
  link: { max: 50, minutes: 15 },
  key: { max: 50, minutes: 15 },
  /** Every one counts: the answer never says whether the email was right. */
  resetEmail: { max: 20, minutes: 15 },
} as const;

export type GuessName = keyof typeof guessLimits;

export const scaled = (limit: number, scale: number): number => Math.max(1, Math.round(limit * scale));
