import type { ReactNode } from 'react';
import { device } from '../../device/device.ts';
import { useStoreIs } from '../../device/store.ts';
import { useQuery } from '../../device/use-records.ts';
import { daysBack } from '../../ui/format.ts';
import { onUse } from '../../ui/on-use.tsx';
import type { Feature } from '../feature.ts';
import type { CaredFor } from '../people/use-people.ts';

const Card = onUse(async () => (await import('./today-card.tsx')).NextAppointment);
const Failure = onUse(async () => (await import('./failed-booking.tsx')).FailedBooking);

/** The kind is named and not imported, which keeps its schema out of the first script. */
function CardIfAny({ person }: { person: CaredFor }): ReactNode {
  const from = daysBack(Date.now(), 1);
  const found = useQuery({ entities: ['appointment'], where: { personId: person.id }, from, limit: 1 });
  return found?.[0] && <Card person={person} />;
}

const FailureIfAny = (): ReactNode =>
  useStoreIs(device().counts, ({ refused }) => refused > 0) && <Failure />;

export const appointments: Feature = { today: [CardIfAny], banners: [FailureIfAny] };
