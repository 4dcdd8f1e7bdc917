import { t } from '@kith/shared/messages/translate';
import { can } from '@kith/shared/model/permission';
import { Megaphone, Timer } from 'lucide-react';
import type { ReactNode } from 'react';
import { LinkButton } from '../../ui/button.tsx';
import { type CaredFor, pathFor } from '../people/use-people.ts';
import { mayRecord } from '../visits/may-record.tsx';
import { glucosePaths } from './paths.ts';

export function FurtherActions({ person, timer }: { person: CaredFor; timer: boolean }): ReactNode {
  return (
    <div className="actions">
      {timer && mayRecord(person) && (
        <LinkButton icon={Timer} to={pathFor(glucosePaths.timer, person)}>
          {t('recheck.set')}
        </LinkButton>
      )}
      {can(person.seat, 'alertByHand') && (
        <LinkButton icon={Megaphone} to={pathFor(glucosePaths.ketoneAlert, person)}>
          {t('ketoneAlert.raise')}
        </LinkButton>
      )}
    </div>
  );
}
