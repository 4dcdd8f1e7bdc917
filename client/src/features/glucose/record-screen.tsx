import { entryPath } from '@kith/shared/alerts/push-message';
import { assessGlucose, callsForKetones, isLow } from '@kith/shared/glucose/classify';
import { glucoseReading } from '@kith/shared/glucose/entities';
import { recordGlucose } from '@kith/shared/glucose/mutations';
import { t } from '@kith/shared/messages/translate';
import type { Values } from '@kith/shared/model/merge';
import { validate } from '@kith/shared/model/validate';
import { type ReactNode, useState } from 'react';
import { useLocation } from 'wouter';
import { currentVisit } from '../../device/current-visit.ts';
import { call, newId, save } from '../../device/save.ts';
import type { Attempt } from '../../ui/form.tsx';
import { goBack } from '../../ui/page.tsx';
import { toast } from '../../ui/toast.tsx';
import { PersonPage } from '../people/person-page.tsx';
import { type CaredFor, pathFor } from '../people/use-people.ts';
import { IfMayRecord } from '../visits/may-record.tsx';
import { ReadingForm } from './reading-form.tsx';
import { prepareToRing } from './ring.ts';
import { useRules } from './use-rules.ts';

function Record({ person }: { person: CaredFor }): ReactNode {
  const [id] = useState(newId);
  const [, navigate] = useLocation();
  const rules = useRules(person.id);

  async function submit(values: Values): Promise<Attempt> {
    const checked = validate(recordGlucose.args, { ...values, id, personId: person.id });
    if (!checked.ok) return checked;
    const classes = assessGlucose(checked.value, rules);
    const attempt = await save({ ...call(recordGlucose, checked.value), alerts: classes.dangerous });
    if (!attempt.ok) return attempt;
    // The reading's own screen says who has been told, and what to do next.
    const leadsOn = classes.dangerous || isLow(classes) || callsForKetones(checked.value);
    if (leadsOn) prepareToRing();
    else toast(t('glucose.saved'));
    if (!leadsOn && currentVisit(person.id)) goBack('/');
    else navigate(leadsOn ? entryPath(glucoseReading.name, id) : pathFor('/', person), { replace: true });
    return attempt;
  }

  return (
    <ReadingForm
      personId={person.id}
      initial={{}}
      draft={`${recordGlucose.name}.${person.id}`}
      submitLabel={t('action.save')}
      onSubmit={submit}
    />
  );
}

export function RecordScreen(): ReactNode {
  return (
    <PersonPage title={t('glucose.title')} back="/" focused>
      {(person) => (
        <IfMayRecord person={person}>
          <Record person={person} />
        </IfMayRecord>
      )}
    </PersonPage>
  );
}
