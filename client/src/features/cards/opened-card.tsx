import { cardCode } from '@kith/shared/cards/code';
import { t } from '@kith/shared/messages/translate';
import { can } from '@kith/shared/model/permission';
import { Lock, ScanLine } from 'lucide-react';
import type { ReactNode } from 'react';
import { useParams } from 'wouter';
import { Avatar } from '../../ui/avatar.tsx';
import { LinkButton } from '../../ui/button.tsx';
import { EmptyState } from '../../ui/empty-state.tsx';
import { formatDate } from '../../ui/format.ts';
import { Page } from '../../ui/page.tsx';
import { useOnScreen } from '../people/person-page.tsx';
import { type CaredFor, pathFor, usePeople } from '../people/use-people.ts';
import { newVisitPath } from '../visits/paths.ts';
import { scanPath } from './paths.ts';

function Holder({ person }: { person: CaredFor }): ReactNode {
  const { name, colour, birthDate } = person;
  return (
    <>
      <div className="card empty">
        <Avatar name={name} colour={colour} size="large" />
        <h2 dir="auto">{name}</h2>
        {birthDate && <p>{t('qrCard.born', { date: formatDate(birthDate) })}</p>}
      </div>
      <LinkButton kind="primary" to={pathFor('/', person)}>
        {t('qrCard.open')}
      </LinkButton>
      {can(person.seat, 'recordVisits') && (
        <LinkButton to={pathFor(newVisitPath, person)}>{t('qrCard.visit')}</LinkButton>
      )}
    </>
  );
}

/** Only this device's own people are looked through, so a stranger's card and a made-up one cannot be told apart. */
export function OpenedCard(): ReactNode {
  const { code } = useParams();
  const people = usePeople();
  const person = people?.find(({ id }) => cardCode(id) === code);
  useOnScreen(person?.id);
  return (
    <Page title={t('qrCard.title')} back="/">
      {person && <Holder person={person} />}
      {people && !person && (
        <EmptyState icon={Lock} title={t('qrCard.unknown')} text={t('qrCard.unknownText')} />
      )}
      <LinkButton kind="quiet" icon={ScanLine} to={scanPath}>
        {t('cardScan.title')}
      </LinkButton>
    </Page>
  );
}
