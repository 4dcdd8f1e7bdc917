import type { MessageKey } from '@kith/shared/messages/translate';
import { recordPath } from '../blood-pressure/paths.ts';
import { glucosePaths } from '../glucose/paths.ts';
import { newDosePath } from '../medicines/paths.ts';

/** The icon's menu. An installed app keeps these addresses, so a name must never change. */
export const shortcuts: { name: string; label: MessageKey; form: string }[] = [
  { name: 'pressure', label: 'bloodPressure.title', form: recordPath },
  { name: 'glucose', label: 'glucose.title', form: glucosePaths.record },
  { name: 'meal', label: 'meal.title', form: '/meals/new' },
  { name: 'dose', label: 'dose.title', form: newDosePath },
];

export const shortcutPath = (name: string): string => `/record/${name}`;
