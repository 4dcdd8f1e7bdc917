import { entryPath } from '@kith/shared/alerts/push-message';
import { dose, type Medicine } from '@kith/shared/medicines/entities';
import { t } from '@kith/shared/messages/translate';
import type { ReactNode } from 'react';
import { useRecords, useSteady } from '../../device/use-records.ts';
import { Button } from '../../ui/button.tsx';
import { Row } from '../../ui/list.tsx';
import { byId, LongList } from '../../ui/long-list.tsx';
import { Section } from '../../ui/section.tsx';
import { useRowCount } from '../../ui/step-memory.ts';
import { momentOn } from '../../ui/zoned-format.ts';
import { Marks } from '../entries/marks.tsx';
import { DoseBadge } from './words.tsx';

const [shownAtFirst, shownMore] = [4, 20];

export function RecentDoses({ medicine, timeZone }: { medicine: Medicine; timeZone: string }): ReactNode {
  const [count, setCount] = useRowCount('doses', shownAtFirst);
  const where = { personId: medicine.personId, medicineId: medicine.id };
  const answer = useRecords(dose, { where, limit: count + 1 });
  const doses = useSteady(answer);
  if (!doses) return null;
  // The button stays while more are being read, since it has the focus.
  const earlier = (!answer || answer.length > count) && (
    <Button kind="quiet" onClick={() => setCount(count + shownMore)}>
      {t('action.earlier')}
    </Button>
  );
  return (
    <Section title={t('dose.recent')} action={earlier}>
      {doses.length === 0 ? (
        <p className="card muted">{t('dose.none')}</p>
      ) : (
        <LongList name="doses" items={doses.slice(0, count)} keyOf={byId}>
          {(one) => (
            <Row
              to={entryPath(dose.name, one.id)}
              title={momentOn(timeZone, one.takenAt)}
              badges={
                <>
                  <DoseBadge state={one.status} />
                  <Marks entity={dose} record={one} />
                </>
              }
              detail={
                <span className="clamped" dir="auto">
                  {[one.medicineDose, one.recordedByName, one.comment].filter(Boolean).join(' · ')}
                </span>
              }
            />
          )}
        </LongList>
      )}
    </Section>
  );
}
