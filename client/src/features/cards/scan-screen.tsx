import './cards.css';
import { cardCode, cardPath, codeIn } from '@kith/shared/cards/code';
import { t } from '@kith/shared/messages/translate';
import { TriangleAlert } from 'lucide-react';
import { type ReactNode, useState } from 'react';
import { useLocation } from 'wouter';
import { Notice } from '../../ui/notice.tsx';
import { Page } from '../../ui/page.tsx';
import { Section } from '../../ui/section.tsx';
import { PersonCards } from '../people/person-cards.tsx';
import { usePeople } from '../people/use-people.ts';
import { PictureButton } from './picture-button.tsx';
import { Viewfinder } from './viewfinder.tsx';

export function ScanScreen(): ReactNode {
  const [, navigate] = useLocation();
  const people = usePeople() ?? [];
  const [problem, setProblem] = useState<string>();
  const [tries, setTries] = useState(0);
  const open = (code: string): void => navigate(cardPath(code), { replace: true });

  /** What was read is never shown or followed: only a card's code is taken from it. */
  function take(texts: string[]): void {
    const [code] = texts.flatMap((text) => codeIn(text, location.origin) ?? []);
    if (code) open(code);
    else setProblem(t(texts.length > 0 ? 'cardScan.foreign' : 'cardScan.noCode'));
  }

  return (
    <Page title={t('cardScan.title')} back="/more">
      <Viewfinder key={tries} onCodes={take} onRetry={() => setTries(tries + 1)} />
      {problem && (
        <Notice tone="caution" icon={TriangleAlert} role="alert">
          {problem}
        </Notice>
      )}
      <PictureButton onCodes={take} onRefusal={setProblem} />
      {people.length > 0 && (
        <Section title={t('cardScan.byName')}>
          <PersonCards people={people} onChoose={(id) => open(cardCode(id))} />
        </Section>
      )}
    </Page>
  );
}
