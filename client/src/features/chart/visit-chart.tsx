import { chartKinds } from '@kith/shared/chart/entities';
import { t } from '@kith/shared/messages/translate';
import type { Visit } from '@kith/shared/visits/entities';
import { Plus } from 'lucide-react';
import type { ReactNode } from 'react';
import { useLocation } from 'wouter';
import { enterVisit } from '../../device/current-visit.ts';
import { Button, LinkButton } from '../../ui/button.tsx';
import { Section } from '../../ui/section.tsx';
import { pathFor } from '../people/use-people.ts';
import { Allergies } from './allergies.tsx';
import { chartPath, pathToAdd } from './paths.ts';

/** On the screen of a visit in progress. What is added from here is listed in that visit. */
export function VisitChart({ visit }: { visit: Visit }): ReactNode {
  const [, navigate] = useLocation();
  const person = { id: visit.personId };
  function open(path: string): void {
    enterVisit(visit);
    navigate(path);
  }
  const whole = (
    <LinkButton kind="quiet" to={pathFor(chartPath, person)}>
      {t('chart.open')}
    </LinkButton>
  );
  return (
    <Section title={t('chart.title')} action={whole}>
      <Allergies person={person} />
      <div className="visit-actions">
        {chartKinds.map((kind) => (
          <Button
            key={kind}
            icon={Plus}
            aria-label={t(`chart.new.${kind}`)}
            onClick={() => open(pathToAdd(person, kind))}
          >
            {t(`chartEntry.active.${kind}`)}
          </Button>
        ))}
      </div>
    </Section>
  );
}
