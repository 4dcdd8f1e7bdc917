import type { Notification } from '../alerts/entities.ts';
import { say } from '../alerts/rules.ts';
import { isKnown, type Wording, withTexts, word } from '../messages/wording.ts';

/** What a notification says, before its reader is known. */
export interface Words {
  title: Wording;
  body: Wording;
}

export const worded = ({ title, body }: Words): Pick<Notification, 'title' | 'body'> => ({
  title: word(title, say),
  body: word(body, say),
});

/** In the reader's language or, where this release cannot word it, in the English that is stored with it. */
export function readNotification({ words, title, body }: Notification): Pick<Notification, 'title' | 'body'> {
  return words && isKnown(words.title) && isKnown(words.body) ? worded(words) : { title, body };
}

/** A notification's fields with each name and text changed, in every language. */
export function retold(
  { title, body, words }: Notification,
  change: (text: string) => string,
): Pick<Notification, 'title' | 'body' | 'words'> {
  return {
    title: change(title),
    body: change(body),
    words: words && { title: withTexts(words.title, change), body: withTexts(words.body, change) },
  };
}
