import type { Position } from '@kith/shared/visits/places';
import { useState } from 'react';

export type LocateFailure = 'denied' | 'unsupported' | 'unavailable';

const options: PositionOptions = { enableHighAccuracy: true, maximumAge: 0, timeout: 20_000 };

/** The browser's own time-out does not run while its question goes unanswered. */
const givesUpAfterMs = 40_000;

/** Five decimals of a degree are about a metre, and no phone knows better. */
const rounded = (degrees: number): number => Number(degrees.toFixed(5));

function locateOnce(): Promise<Position | LocateFailure> {
  if (!navigator.geolocation) return Promise.resolve('unsupported');
  return new Promise((resolve) => {
    setTimeout(resolve, givesUpAfterMs, 'unavailable');
    navigator.geolocation.getCurrentPosition(
      ({ coords: { latitude, longitude, accuracy } }) =>
        resolve({
          latitude: rounded(latitude),
          longitude: rounded(longitude),
          accuracy: Math.ceil(accuracy),
        }),
      (error) => resolve(error.code === error.PERMISSION_DENIED ? 'denied' : 'unavailable'),
      options,
    );
  });
}

interface Locating {
  finding: boolean;
  failure: LocateFailure | undefined;
  locate(): Promise<Position | undefined>;
}

/** The only way that Kith reads a location: once, when it is called from a tap. */
export function useLocate(): Locating {
  const [state, setState] = useState<'finding' | LocateFailure>();
  return {
    finding: state === 'finding',
    failure: state === 'finding' ? undefined : state,
    async locate() {
      setState('finding');
      const found = await locateOnce();
      setState(typeof found === 'string' ? found : undefined);
      return typeof found === 'string' ? undefined : found;
    },
  };
}
