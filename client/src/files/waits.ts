const waits = ['dataSaver', 'slow', 'battery'] as const;
export type Wait = (typeof waits)[number];

export const waitIn = (code: string | undefined): Wait | undefined => waits.find((wait) => wait === code);

interface Network extends EventTarget {
  saveData?: boolean;
  effectiveType?: string;
}

interface Battery extends EventTarget {
  level: number;
  charging: boolean;
}

declare global {
  /** Only Chromium has these, and a service worker has no battery. */
  interface Navigator {
    connection?: Network;
    getBattery?(): Promise<Battery>;
  }
}

export interface Conditions {
  network?: Pick<Network, 'saveData' | 'effectiveType'>;
  battery?: Pick<Battery, 'level' | 'charging'>;
  /** By Kith's own requests, which any browser can time. */
  poor?: boolean;
}

const lowBattery = 0.15;

/** Why files should not be sent unasked. */
export function waitFor({ network, battery, poor }: Conditions): Wait | undefined {
  if (network?.saveData) return 'dataSaver';
  if (poor || network?.effectiveType?.endsWith('2g')) return 'slow';
  return battery && !battery.charging && battery.level <= lowBattery ? 'battery' : undefined;
}

export const readBattery = async (): Promise<Battery | undefined> =>
  navigator.getBattery?.().catch(() => undefined);
