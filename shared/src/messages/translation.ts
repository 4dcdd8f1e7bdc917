/**
 * The same messages in another language. An unknown key, or a plural that has lost its forms, does not compile.
 * A missing one does, and reads in English: catalogues.test.ts is what fails on it.
 */
export type Translation<English> = {
  [Key in keyof English]?: English[Key] extends string ? string : { one: string; other: string };
};
