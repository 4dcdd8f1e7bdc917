import { t } from '../messages/translate.ts';
import type { RefusalCode } from '../model/refusal.ts';

/** Why a file cannot be attached. A page that threw a mutation's `Refusal` would bring every refusal's words into the first script. */
export class FileRefusal extends Error {
  readonly code: RefusalCode;

  constructor(code: RefusalCode) {
    super(t(`refusal.${code}`));
    this.code = code;
  }
}
