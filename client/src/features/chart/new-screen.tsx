import { type ChartKind, chartKinds } from '@kith/shared/chart/entities';
import { addToChart } from '@kith/shared/chart/mutations';
import type { ReactNode } from 'react';
import { useSearchParams } from 'wouter';
import { NewEntryScreen } from '../entries/new-entry-screen.tsx';
import type { FormProps } from '../feature.ts';
import { ChartForm } from './chart-form.tsx';

function useAskedKind(): ChartKind {
  const asked = useSearchParams()[0].get('kind');
  return chartKinds.find((kind) => kind === asked) ?? 'allergy';
}

/** Each kind has a draft of its own, or a half-typed symptom would turn up as an allergy. */
function AskedForm({ draft, onSubmit, ...props }: FormProps<object>): ReactNode {
  const kind = useAskedKind();
  return (
    <ChartForm
      {...props}
      key={kind}
      initial={{ kind }}
      draft={`${kind}.${draft}`}
      onSubmit={(values) => onSubmit({ ...values, kind })}
    />
  );
}

export function NewChartEntry(): ReactNode {
  const title = `chart.new.${useAskedKind()}` as const;
  return <NewEntryScreen title={title} mutation={addToChart} right="recordVisits" Form={AskedForm} />;
}
