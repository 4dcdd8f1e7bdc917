import type { Translation } from '../messages/translation.ts';
import type { backupsMessages as english } from './en.ts';

export const backupsMessages: Translation<typeof english> = {
  'backups.title': 'Respaldos',
  'backups.about': 'El último, y dónde está',
  'backups.last': 'Último respaldo: {age}',
  'backups.never': 'Aún no hay respaldos',
  'backups.running': 'Respaldando…',
  'backups.begin': 'Respaldar ahora',
  'backups.schedule': {
    one: 'Se hace uno cada día a las {time} ({zone}), y solo se conserva el último.',
    other: 'Se hace uno cada día a las {time} ({zone}), y se conservan los últimos {count}.',
  },
  'backups.off': 'Los respaldos nocturnos están desactivados en este servidor.',
  'backups.failed': 'El último respaldo falló',
  'backups.failedText': '{when}: {problem}. Los respaldos anteriores están intactos.',
  'backups.unreadable': 'No se puede leer la carpeta: {problem}.',
  'backups.where': 'Dónde están',
  'backups.whereText':
    'Los respaldos contienen los datos de salud de todos, así que no se pueden descargar aquí. Quien administra el servidor debería copiar esta carpeta a un lugar seguro en otra máquina.',
  'backups.list': 'En la carpeta',
  'backups.made': 'Fecha',
  'backups.kind': 'Cómo',
  'backups.size': 'Tamaño',
  'backups.kind.nightly': 'Nocturno',
  'backups.kind.manual': 'Por un administrador',
  'backups.kind.command': 'En el servidor',
  'backups.kind.safety': 'Antes de restaurar',
  'backups.none': 'La carpeta no tiene respaldos',
  'backups.noneText': 'Elija “Respaldar ahora” para hacer el primero.',

  'audited.backupBegun': 'Inició un respaldo',
  'audited.backupRestored': 'Restauró el respaldo de {made}',
};
