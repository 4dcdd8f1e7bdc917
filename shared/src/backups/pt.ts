import type { Translation } from '../messages/translation.ts';
import type { backupsMessages as english } from './en.ts';

export const backupsMessages: Translation<typeof english> = {
  'backups.title': 'Backups',
  'backups.about': 'O último, e onde ele está',
  'backups.last': 'Último backup: {age}',
  'backups.never': 'Nenhum backup ainda',
  'backups.running': 'Fazendo backup…',
  'backups.begin': 'Fazer backup agora',
  'backups.schedule': {
    one: 'É feito um por dia às {time} ({zone}), e só o último é mantido.',
    other: 'É feito um por dia às {time} ({zone}), e os últimos {count} são mantidos.',
  },
  'backups.off': 'Os backups noturnos estão desativados neste servidor.',
  'backups.failed': 'O último backup falhou',
  'backups.failedText': '{when}: {problem}. Os backups anteriores estão intactos.',
  'backups.unreadable': 'Não é possível ler a pasta: {problem}.',
  'backups.where': 'Onde ficam',
  'backups.whereText':
    'Os backups contêm os dados de saúde de todos, por isso não podem ser baixados aqui. Quem administra o servidor deve copiar esta pasta para um lugar seguro em outra máquina.',
  'backups.list': 'Na pasta',
  'backups.made': 'Data',
  'backups.kind': 'Como',
  'backups.size': 'Tamanho',
  'backups.kind.nightly': 'Noturno',
  'backups.kind.manual': 'Por um administrador',
  'backups.kind.command': 'No servidor',
  'backups.kind.safety': 'Antes de restaurar',
  'backups.none': 'A pasta não tem backups',
  'backups.noneText': 'Escolha “Fazer backup agora” para criar o primeiro.',

  'audited.backupBegun': 'Iniciou um backup',
  'audited.backupRestored': 'Restaurou o backup de {made}',
};
