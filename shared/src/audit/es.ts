import type { Translation } from '../messages/translation.ts';
import type { auditMessages as english } from './en.ts';

export const auditMessages: Translation<typeof english> = {
  'audit.title': 'Auditoría',
  'audit.about': 'Quién cambió qué, y cuándo',
  'audit.what': 'Qué',
  'audit.who': 'Quién',
  'audit.account': 'Cuenta',
  'audit.person': 'Persona',
  'audit.when': 'Cuándo',
  'audit.commandLine': 'La línea de comandos',
  'audit.unknownAction': 'Otra cosa ({action})',
  'audit.everything': 'Todo',
  'audit.from': 'Desde',
  'audit.to': 'Hasta',
  'audit.none': 'Aún no hay nada en la auditoría',
  'audit.noneText':
    'Aquí aparece lo que cambian los administradores, y los cambios en cómo inicia sesión cualquier persona.',
  'table.rangeOfMore': '{from}–{to} de más de {total}',

  'audited.firstAdminMade': 'Configuró Kith con la primera cuenta de administrador',
  'audited.keyMade': 'Creó la clave de API que termina en “{ending}”',
  'audited.keyRevoked': 'Revocó la clave de API que termina en “{ending}”',
  'audited.ruleMade': 'Creó una regla de reloj o pulsera sobre “{metric}”',
  'audited.ruleChanged': 'Cambió una regla de reloj o pulsera sobre “{metric}”',
  'audited.rulePaused': 'Pausó una regla de reloj o pulsera sobre “{metric}”',
  'audited.ruleResumed': 'Reanudó una regla de reloj o pulsera sobre “{metric}”',
  'audited.ruleDeleted': 'Eliminó una regla de reloj o pulsera sobre “{metric}”',
  'audited.questionnairePublished': 'Publicó la versión {version} de un cuestionario',
  'audited.questionnaireRetired': 'Retiró un cuestionario',
  'audited.questionnaireRevived': 'Volvió a poner en uso un cuestionario',
  'audited.programmeMade': 'Creó un programa',
  'audited.programmeChanged': 'Cambió un programa',
  'audited.programmeRetired': 'Retiró un programa',
  'audited.programmeRevived': 'Volvió a poner en uso un programa',
};
