import { t } from '@kith/shared/messages/translate';
import type { ReactNode } from 'react';
import { List } from '../../ui/list.tsx';
import { PersonPage } from '../people/person-page.tsx';
import type { CaredFor } from '../people/use-people.ts';
import { useHistoryHidden } from '../sync/history-hidden.tsx';
import { IfMayRecord } from '../visits/may-record.tsx';
import { MedicineRow } from './medicine-row.tsx';
import { NoMedicines } from './medicines-screen.tsx';
import { useDoseSheet } from './open-rows.tsx';
import { WhoseClock } from './their-clock.tsx';
import { useRegimens } from './use-regimens.ts';

/** It stays open after a dose is saved, since a round is often several medicines. */
function Choose({ person }: { person: CaredFor }): ReactNode {
  const current = useRegimens(person)?.filter(({ over }) => !over);
  const { log, sheet } = useDoseSheet(person);
  const hidden = useHistoryHidden();
  if (!current || !log) return null;
  if (current.length === 0) return <NoMedicines person={person} />;
  return (
    <>
      <p>{t('dose.choose')}</p>
      <List>
        {current.map((one) => (
          <MedicineRow
            key={one.medicine.id}
            {...one}
            last={hidden ? undefined : one.last}
            timeZone={person.timeZone}
            onClick={() => log(one.medicine, one.likely?.key ?? null)}
          />
        ))}
      </List>
      <WhoseClock person={person} />
      {sheet}
    </>
  );
}

export function NewDoseScreen(): ReactNode {
  return (
    <PersonPage title={t('dose.logOne')} back="/">
      {(person) => (
        <IfMayRecord person={person}>
          <Choose person={person} />
        </IfMayRecord>
      )}
    </PersonPage>
  );
}
