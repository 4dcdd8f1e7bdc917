/** The same messages in another language. A missing key, or a plural that has lost its forms, does not compile. */
export type Translation<English> = {
  [Key in keyof English]: English[Key] extends string ? string : { one: string; other: string };
};
