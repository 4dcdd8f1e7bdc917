import { type Language, languageNames, languages } from '@kith/shared/messages/languages';
import { t } from '@kith/shared/messages/translate';
import type { ReactNode } from 'react';
import { writeLocal } from '../../device/local.ts';
import { spoken, switchLanguage } from '../../language/speak.ts';
import { ChooseOne, type Option } from '../../ui/choices.tsx';
import { toast } from '../../ui/toast.tsx';

export const languageOptions: Option<Language>[] = languages.map((value) => ({
  value,
  label: <span lang={value}>{languageNames[value]}</span>,
}));

export const switchOrSay = (chosen: string | null): Promise<void> =>
  switchLanguage(chosen).catch(() => toast(t('language.notLoaded')));

/** Before signing in. The account that signs in next keeps the choice. */
export function LanguageChoice(): ReactNode {
  function choose(language: Language): void {
    writeLocal('languageToKeep', language);
    void switchOrSay(language);
  }
  return (
    <div className="stack tight">
      <ChooseOne
        label={t('language.title')}
        options={languageOptions}
        value={spoken.get()}
        onChange={choose}
      />
      {spoken.get() !== 'en' && <p className="muted small">{t('language.unreviewed')}</p>}
    </div>
  );
}
