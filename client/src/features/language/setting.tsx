import { setLanguage } from '@kith/shared/accounts/mutations';
import { isLanguage } from '@kith/shared/messages/languages';
import { t } from '@kith/shared/messages/translate';
import type { ReactNode } from 'react';
import { call, saveOrSay } from '../../device/save.ts';
import { ChooseOne } from '../../ui/choices.tsx';
import { useAccount } from '../account/use-account.ts';
import { languageOptions } from './choice.tsx';

export function LanguageSetting(): ReactNode {
  const account = useAccount();
  return (
    <div className="stack tight">
      <ChooseOne<string>
        label={t('language.title')}
        options={[{ value: 'device', label: t('language.browser') }, ...languageOptions]}
        value={account && (account.language ?? 'device')}
        onChange={(value) => saveOrSay(call(setLanguage, { language: isLanguage(value) ? value : null }))}
      />
      <p className="muted small">{t('language.about')}</p>
      <p className="muted small">{t('language.unreviewed')}</p>
    </div>
  );
}
