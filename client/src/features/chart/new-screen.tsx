import { type ChartEntry, chartKinds } from '@kith/shared/chart/entities';
import { addToChart } from '@kith/shared/chart/mutations';
import type { ReactNode } from 'react';
import { useSearchParams } from 'wouter';
import { NewEntryScreen } from '../entries/new-entry-screen.tsx';
import type { FormProps } from '../feature.ts';
import { ChartForm } from './chart-form.tsx';

function useAsked(): Pick<ChartEntry, 'kind' | 'visitId'> {
  const [params] = useSearchParams();
  return {
    kind: chartKinds.find((kind) => kind === params.get('kind')) ?? 'allergy',
    visitId: params.get('visit'),
  };
}

/** Each kind has a draft of its own, or a half-typed symptom would turn up as an allergy. */
function AskedForm({ draft, onSubmit, ...props }: FormProps<object>): ReactNode {
  const asked = useAsked();
  return (
    <ChartForm
      {...props}
      key={asked.kind}
      initial={asked}
      draft={`${asked.kind}.${draft}`}
      onSubmit={(values) => onSubmit({ ...values, ...asked })}
    />
  );
}

export function NewChartEntry(): ReactNode {
  const { kind } = useAsked();
  return <NewEntryScreen title={`chart.new.${kind}`} mutation={addToChart} right="recordVisits" Form={AskedForm} />;
}
