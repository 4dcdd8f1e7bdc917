import { Store } from '../../device/store.ts';

/** A file that was shared with Kith, on its way from the share screen to the import. */
export const handedOver = new Store<{ file: File; personId: string } | undefined>(undefined);
