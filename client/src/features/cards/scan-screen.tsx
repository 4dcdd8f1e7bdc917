import './cards.css';
import { cardCode, cardPath, codeIn } from '@kith/shared/cards/code';
import { t } from '@kith/shared/messages/translate';
import { Image, TriangleAlert } from 'lucide-react';
import { type ReactNode, useState } from 'react';
import { useLocation } from 'wouter';
import { FileButton } from '../../ui/file-button.tsx';
import { Notice } from '../../ui/notice.tsx';
import { Page } from '../../ui/page.tsx';
import { Section } from '../../ui/section.tsx';
import { PersonCards } from '../people/person-cards.tsx';
import { usePeople } from '../people/use-people.ts';
import { detect } from './detect.ts';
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
  async function takePicture(file: File): Promise<void> {
    take(
      await createImageBitmap(file)
        .then(detect)
        .catch(() => []),
    );
  }

  return (
    <Page title={t('cardScan.title')} back="/more">
      <Viewfinder key={tries} onCodes={take} onRetry={() => setTries(tries + 1)} />
      {problem && (
        <Notice tone="caution" icon={TriangleAlert} role="alert">
          {problem}
        </Notice>
      )}
      <FileButton icon={Image} accept="image/*" onFile={takePicture}>
        {t('cardScan.choose')}
      </FileButton>
      {people.length > 0 && (
        <Section title={t('cardScan.byName')}>
          <PersonCards people={people} onChoose={(id) => open(cardCode(id))} />
        </Section>
      )}
    </Page>
  );
}
