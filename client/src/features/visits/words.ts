import { t } from '@kith/shared/messages/translate';
import type { Position } from '@kith/shared/visits/places';
import { formatDegrees, formatDistance } from '../../ui/format.ts';

export function positionText({ latitude, longitude, accuracy }: Position): string {
  const degrees = { latitude: formatDegrees(latitude), longitude: formatDegrees(longitude) };
  return accuracy > 0
    ? t('place.positionWithin', { ...degrees, margin: formatDistance(accuracy) })
    : t('place.position', degrees);
}
