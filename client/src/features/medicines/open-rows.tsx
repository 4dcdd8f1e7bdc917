import type { Medicine } from '@kith/shared/medicines/entities';
import type { Open } from '@kith/shared/medicines/regimen';
import { t } from '@kith/shared/messages/translate';
import { type ReactNode, useState } from 'react';
import { Button } from '../../ui/button.tsx';
import { Row } from '../../ui/list.tsx';
import { onUse } from '../../ui/on-use.tsx';
import { momentOn } from '../../ui/zoned-format.ts';
import type { CaredFor } from '../people/use-people.ts';
import { mayRecord } from '../visits/may-record.tsx';
import { DoseBadge } from './words.tsx';

const DoseSheet = onUse(async () => (await import('./dose-sheet.tsx')).DoseSheet);

export type Log = (medicine: Medicine, slot: string | null) => void;

/**
 * The sheet belongs to the screen and not to a row. If someone else logs the dose meanwhile,
 * the row goes, and the sheet stays to say so. There is no `log` for those who may not.
 */
export function useDoseSheet(person: CaredFor): { log: Log | undefined; sheet: ReactNode } {
  const [chosen, choose] = useState<{ medicine: Medicine; slot: string | null }>();
  return {
    log: mayRecord(person) ? (medicine, slot) => choose({ medicine, slot }) : undefined,
    sheet: chosen && <DoseSheet {...chosen} person={person} onClose={() => choose(undefined)} />,
  };
}

export function OpenRow(props: {
  medicine: Medicine;
  slot: Open;
  timeZone: string;
  log: Log | undefined;
}): ReactNode {
  const { medicine, slot, timeZone, log } = props;
  const when = momentOn(timeZone, slot.at);
  return (
    <Row
      title={medicine.name}
      badges={<DoseBadge state={slot.state} />}
      detail={
        <>
          <bdi>{medicine.dose}</bdi> · {when}
        </>
      }
      after={
        log && (
          <Button
            kind={slot.state === 'due' ? 'primary' : 'secondary'}
            aria-label={t('dose.logFor', { name: medicine.name, when })}
            onClick={() => log(medicine, slot.key)}
          >
            {t('dose.log')}
          </Button>
        )
      }
    />
  );
}
