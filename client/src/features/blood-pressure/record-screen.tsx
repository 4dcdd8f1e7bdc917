import { t } from '@kith/shared/messages/translate';
import type { ReactNode } from 'react';
import { Button } from '../../ui/button.tsx';
import { AlertFrame, AlertsAbout } from '../alerts/alert-card.tsx';
import { Telling } from '../alerts/telling.tsx';
import { PersonPage } from '../people/person-page.tsx';
import type { CaredFor } from '../people/use-people.ts';
import { IfMayRecord } from '../visits/may-record.tsx';
import { ReadingStep } from './reading-step.tsx';
import { RestStep } from './rest-step.tsx';
import { EmergencySymptoms, ReadingList } from './session-detail.tsx';
import { SummaryStep } from './summary-step.tsx';
import { useGuidedSession } from './use-guided-session.ts';

function Guided({ person }: { person: CaredFor }): ReactNode {
  const session = useGuidedSession(person.id);
  const { id, step, readings, savedEarly } = session.draft;
  const sofar = readings.length > 0 && (
    <>
      <ReadingList readings={readings} personId={person.id} />
      {!savedEarly && (
        <p className="spread">
          <span className="muted small">{t('bloodPressure.notSavedYet')}</span>
          <Button kind="quiet" onClick={session.discard}>
            {t('action.discard')}
          </Button>
        </p>
      )}
    </>
  );
  const meanwhile = (
    <AlertFrame title={t('bloodPressure.dangerous')}>
      <Telling person={person} />
    </AlertFrame>
  );
  return (
    <>
      {savedEarly && (
        <>
          <AlertsAbout recordId={id} meanwhile={meanwhile} />
          <EmergencySymptoms />
        </>
      )}
      {step === 'reading' && (
        <ReadingStep key={readings.length} session={session} personId={person.id}>
          {sofar}
        </ReadingStep>
      )}
      {step === 'rest' && <RestStep session={session}>{sofar}</RestStep>}
      {step === 'summary' && (
        <SummaryStep session={session} personId={person.id}>
          {sofar}
        </SummaryStep>
      )}
    </>
  );
}

export function RecordScreen(): ReactNode {
  return (
    <PersonPage title={t('bloodPressure.title')} back="/" focused>
      {(person) => (
        <IfMayRecord person={person}>
          <Guided person={person} />
        </IfMayRecord>
      )}
    </PersonPage>
  );
}
