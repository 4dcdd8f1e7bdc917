import './visits.css';
import { t } from '@kith/shared/messages/translate';
import type { Visit } from '@kith/shared/visits/entities';
import { CalendarPlus } from 'lucide-react';
import type { ReactNode } from 'react';
import { useLocation } from 'wouter';
import { enterVisit } from '../../device/current-visit.ts';
import { Button, LinkButton } from '../../ui/button.tsx';
import { Section } from '../../ui/section.tsx';
import { bookingPath } from '../appointments/paths.ts';
import { recordActions } from '../list.ts';
import { pathFor } from '../people/use-people.ts';

export function VisitActions({ visit }: { visit: Visit }): ReactNode {
  const [, navigate] = useLocation();
  function open(path: string): void {
    enterVisit(visit);
    navigate(pathFor(path, { id: visit.personId }));
  }
  return (
    <Section title={t('visit.record')}>
      <div className="visit-actions">
        {recordActions
          .filter(({ right }) => right === 'recordReadings')
          .map(({ label, icon, path }) => (
            <Button key={path} icon={icon} onClick={() => open(path)}>
              {t(label)}
            </Button>
          ))}
        <LinkButton icon={CalendarPlus} to={pathFor(bookingPath, { id: visit.personId })}>
          {t('appointment.title')}
        </LinkButton>
      </div>
    </Section>
  );
}
