import { deriveId } from '../model/derive-id.ts';

/**
 * A one-way hash of the person's id, which would itself tell when they were registered. Only a device that holds
 * the person can match it, so a card grants nothing and the server is never asked. Printed cards depend on it.
 */
export const cardCode = (personId: string): string => deriveId(personId, 'card').replaceAll('-', '');

export const cardPath = (code: string): string => `/card/${code}`;

export const cardAddress = (origin: string, personId: string): string =>
  origin + cardPath(cardCode(personId));

/** The code in what a camera read, if that is exactly the address of a card at this origin. */
export function codeIn(scanned: string, origin: string): string | undefined {
  const code = scanned.slice(-32);
  return /^[\da-f]{32}$/.test(code) && scanned === origin + cardPath(code) ? code : undefined;
}
