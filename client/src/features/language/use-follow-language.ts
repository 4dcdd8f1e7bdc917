import { reportLocale, setLanguage } from '@kith/shared/accounts/mutations';
import { isLanguage, readerOf } from '@kith/shared/messages/languages';
import { useEffect } from 'react';
import { readLocal, writeLocal } from '../../device/local.ts';
import { call, save } from '../../device/save.ts';
import { useAccount } from '../account/use-account.ts';
import { switchOrSay } from './choice.tsx';

/**
 * The page follows the account's language, and tells the server its own locale, for notifications.
 * It tells once for each launch or choice, so two devices with different locales do not argue.
 */
export function useFollowLanguage(): void {
  const account = useAccount();
  const chosen = account && (account.language ?? null);
  useEffect(() => {
    if (chosen === undefined) return;
    const beforeSignIn = readLocal('languageToKeep');
    writeLocal('languageToKeep', undefined);
    if (isLanguage(beforeSignIn) && beforeSignIn !== chosen)
      return void save(call(setLanguage, { language: beforeSignIn }));
    void switchOrSay(chosen);
    const reader = readerOf(chosen, navigator.languages);
    const locale = reader.language === 'en' ? null : reader.locale;
    if (locale !== (account?.locale ?? null)) void save(call(reportLocale, { locale }));
  }, [chosen]);
}
