import { t } from '@kith/shared/messages/translate';
import { Printer } from 'lucide-react';
import type { ReactNode } from 'react';
import { List, Row, Tile } from '../../ui/list.tsx';
import { CalendarReport } from '../appointments/calendar-report.tsx';
import { DriveStatus } from '../drive/status.tsx';
import { PersonPage } from '../people/person-page.tsx';
import { type CaredFor, pathFor } from '../people/use-people.ts';
import { CopyNotice } from './copy-notice.tsx';
import { DaysFields, useChosenDays } from './days-fields.tsx';
import { Files } from './files.tsx';
import { WholeRecord } from './whole-record.tsx';

function Reports({ person }: { person: CaredFor }): ReactNode {
  const chosen = useChosenDays(person);
  const days = chosen.problem ? undefined : chosen.days;
  return (
    <>
      <CopyNotice />
      <DaysFields person={person} chosen={chosen} />
      <List>
        <Row
          picture={<Tile icon={Printer} />}
          title={t('report.summary')}
          detail={t('report.summaryText')}
          to={days && `${pathFor('/summary', person)}&from=${days.startsOn}&to=${days.endsOn}`}
        />
      </List>
      <Files person={person} days={days} />
      <CalendarReport person={person} days={days} />
      <DriveStatus personId={person.id} />
      <WholeRecord person={person} />
    </>
  );
}

export const ReportsScreen = (): ReactNode => (
  <PersonPage title={t('report.title')} back="/more">
    {(person) => <Reports person={person} />}
  </PersonPage>
);
