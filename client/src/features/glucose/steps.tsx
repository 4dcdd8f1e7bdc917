import { entryPath } from '@kith/shared/alerts/push-message';
import { maySkipKetones } from '@kith/shared/glucose/assessment';
import { type GlucoseReading, glucoseTreatment, type Treatment } from '@kith/shared/glucose/entities';
import { answerKetones, recordTreatment } from '@kith/shared/glucose/mutations';
import { t } from '@kith/shared/messages/translate';
import { textLimits } from '@kith/shared/model/fields';
import { typedNumber } from '@kith/shared/model/typed-number';
import { shortName } from '@kith/shared/people/entities';
import { Check } from 'lucide-react';
import { type ReactNode, useState } from 'react';
import { present } from '../../device/present.ts';
import { call, newId, save } from '../../device/save.ts';
import type { Shown } from '../../device/use-records.ts';
import { UnsentBadge } from '../../ui/badge.tsx';
import { Button } from '../../ui/button.tsx';
import { NumberField, TextField } from '../../ui/field.tsx';
import { type Attempt, Form, useSubmission } from '../../ui/form.tsx';
import { formatTime } from '../../ui/format.ts';
import { List, Row, Tile } from '../../ui/list.tsx';
import type { CaredFor } from '../people/use-people.ts';
import { IfMayRecord } from '../visits/may-record.tsx';
import { prepareToRing } from './ring.ts';

export function CareNotes({ person, lead }: { person: CaredFor; lead: string }): ReactNode {
  if (!person.careNotes.trim()) return <p>{t('assessment.noCareNotes', { name: shortName(person) })}</p>;
  return (
    <>
      <p>{lead}</p>
      <blockquote className="typed care-notes" dir="auto">
        {person.careNotes}
      </blockquote>
    </>
  );
}

export function TreatStep({ person }: { person: CaredFor }): ReactNode {
  const [[id], [what, setWhat], submission] = [useState(newId), useState(''), useSubmission()];
  const given = (): Promise<Attempt> =>
    save(call(recordTreatment, { id, personId: person.id, what, givenAt: present() }));
  const action = (
    <Button kind="primary" type="submit" icon={Check}>
      {t('assessment.treated')}
    </Button>
  );
  return (
    <section className="card stack tight" aria-label={t('assessment.treat')}>
      <h2>{t('assessment.treat')}</h2>
      <CareNotes person={person} lead={t('assessment.treatText', { name: shortName(person) })} />
      <IfMayRecord person={person}>
        <Form submission={submission} onSubmit={given} actions={action}>
          <TextField
            label={t('treatment.what')}
            hint={t('treatment.whatHint')}
            limit={textLimits.line}
            value={what}
            onChange={setWhat}
            problem={submission.problem('what')}
          />
        </Form>
      </IfMayRecord>
    </section>
  );
}

export function KetonesStep({ person, reading }: { person: CaredFor; reading: GlucoseReading }): ReactNode {
  const [[typed, setTyped], submission] = [useState(''), useSubmission()];
  function answer(ketones: number | null): Promise<Attempt> {
    prepareToRing();
    return save(call(answerKetones, { id: reading.id, personId: person.id, ketones }));
  }
  const actions = (
    <>
      {maySkipKetones(person) && (
        <Button onClick={() => submission.run(() => answer(null))}>{t('assessment.skipKetones')}</Button>
      )}
      <Button kind="primary" type="submit">
        {t('assessment.saveKetones')}
      </Button>
    </>
  );
  return (
    <section className="card stack tight" aria-label={t('assessment.testKetones')}>
      <h2>{t('assessment.testKetones')}</h2>
      <p>{t('assessment.testKetonesText')}</p>
      <IfMayRecord person={person}>
        <Form
          submission={submission}
          onSubmit={() => answer(typedNumber(typed) ?? Number.NaN)}
          actions={actions}
        >
          <NumberField
            label={t('glucose.ketonesField')}
            value={typed}
            onChange={setTyped}
            problem={submission.problem('ketones')}
          />
        </Form>
      </IfMayRecord>
    </section>
  );
}

export function Treatments({ treatments }: { treatments: Shown<Treatment>[] }): ReactNode {
  return (
    <List>
      {treatments.map((one) => (
        <Row
          key={one.id}
          to={entryPath(glucoseTreatment.name, one.id)}
          picture={<Tile icon={Check} tone="good" />}
          title={one.what || t('assessment.treated')}
          badges={<UnsentBadge record={one} />}
          detail={`${formatTime(one.givenAt)} · ${one.recordedByName}`}
        />
      ))}
    </List>
  );
}
