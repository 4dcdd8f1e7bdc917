import { t } from '@kith/shared/messages/translate';
import { textLimits } from '@kith/shared/model/fields';
import { nearMetres } from '@kith/shared/visits/nearness';
import type { Home, HomeValues, Position } from '@kith/shared/visits/places';
import { LocateFixed, MapPinOff } from 'lucide-react';
import { type ReactNode, useEffect, useEffectEvent, useState } from 'react';
import { Button } from '../../ui/button.tsx';
import { TextField } from '../../ui/field.tsx';
import { formatDistance } from '../../ui/format.ts';
import { Notice } from '../../ui/notice.tsx';
import { EntryForm, useEntryForm } from '../entries/entry-form.tsx';
import type { FormProps } from '../feature.ts';
import { pastedPair, typedDegrees } from './typed-degrees.ts';
import { useLocate } from './use-locate.ts';

const asTyped = (position: Position | null | undefined) => ({
  latitude: String(position?.latitude ?? ''),
  longitude: String(position?.longitude ?? ''),
  accuracy: position?.accuracy ?? 0,
});

export function HomeForm(props: FormProps<Home>): ReactNode {
  const { initial } = props;
  const form = useEntryForm(props, { address: initial.address ?? '', ...asTyped(initial.position) });
  const { address, accuracy } = form.values;
  const { finding, failure, locate } = useLocate();
  // A position can take a while, and must not undo what was typed meanwhile.
  const [found, setFound] = useState<Position>();
  const take = useEffectEvent((position: Position) => form.set(asTyped(position)));
  useEffect(() => found && take(found), [found]);

  function toValues(): HomeValues {
    const [latitude, longitude] = [form.values.latitude, form.values.longitude].map(typedDegrees);
    if (latitude === undefined && longitude === undefined) return { address, position: null };
    return {
      address,
      position: { latitude: latitude ?? Number.NaN, longitude: longitude ?? Number.NaN, accuracy },
    };
  }
  function type(part: 'latitude' | 'longitude', text: string): void {
    const pair = pastedPair(text);
    form.set({ accuracy: 0, ...(pair ? { latitude: pair[0], longitude: pair[1] } : { [part]: text }) });
  }

  return (
    <EntryForm form={form} toValues={toValues}>
      <TextField
        label={t('home.address')}
        hint={t('home.addressHint')}
        limit={textLimits.line}
        {...form.field('address')}
      />
      <p>{t('home.about', { distance: formatDistance(nearMetres) })}</p>
      <Button
        icon={LocateFixed}
        aria-busy={finding}
        onClick={async () => finding || setFound(await locate())}
      >
        {t(finding ? 'place.finding' : 'home.useHere')}
      </Button>
      {failure && (
        <Notice tone="neutral" icon={MapPinOff} role="status">
          <p>{t(`place.failed.${failure}`)}</p>
          <p>{t('home.typeInstead')}</p>
        </Notice>
      )}
      <div className="halves">
        {(['latitude', 'longitude'] as const).map((part) => (
          <TextField
            key={part}
            label={t(`home.${part}`)}
            dir="ltr"
            value={form.values[part]}
            problem={form.submission.problem(`position.${part}`)}
            onChange={(text) => type(part, text)}
          />
        ))}
      </div>
      <p className="muted small" role="status">
        {accuracy === 0
          ? t('home.degreesHint')
          : t(accuracy > nearMetres / 2 ? 'home.tooRough' : 'home.accuracy', {
              margin: formatDistance(accuracy),
            })}
      </p>
    </EntryForm>
  );
}
