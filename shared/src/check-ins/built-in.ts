import { t } from '../messages/translate.ts';
import { builtIn } from './entities.ts';

interface Asked {
  questionnaireId: string;
  version: number;
}

const names = ['morning', 'evening', 'momentary'] as const;

/** Only the first version is Kith's own. A later one is in the words of whoever published it. */
export function builtInName({ questionnaireId, version }: Asked): keyof typeof builtIn | undefined {
  return names.find((name) => version === 1 && builtIn[name] === questionnaireId);
}

export function titleOf(asked: Asked & { title: string }): string {
  const name = builtInName(asked);
  return name ? t(`builtIn.title.${name}`) : asked.title;
}
