import type { Translation } from '../messages/translation.ts';
import type { auditMessages as english } from './en.ts';

export const auditMessages: Translation<typeof english> = {
  'audit.title': 'Auditoria',
  'audit.about': 'Quem alterou o quê, e quando',
  'audit.what': 'O quê',
  'audit.who': 'Quem',
  'audit.account': 'Conta',
  'audit.person': 'Pessoa',
  'audit.when': 'Quando',
  'audit.commandLine': 'A linha de comando',
  'audit.unknownAction': 'Outra coisa ({action})',
  'audit.everything': 'Tudo',
  'audit.from': 'De',
  'audit.to': 'Até',
  'audit.none': 'Nada na auditoria ainda',
  'audit.noneText':
    'Aqui aparece o que os administradores alteram, e as mudanças em como qualquer pessoa entra na conta.',
  'table.rangeOfMore': '{from}–{to} de mais de {total}',

  'audited.firstAdminMade': 'Configurou o Kith com a primeira conta de administrador',
  'audited.keyMade': 'Criou a chave de API terminada em “{ending}”',
  'audited.keyRevoked': 'Revogou a chave de API terminada em “{ending}”',
  'audited.ruleMade': 'Criou uma regra de relógio ou pulseira sobre “{metric}”',
  'audited.ruleChanged': 'Alterou uma regra de relógio ou pulseira sobre “{metric}”',
  'audited.rulePaused': 'Pausou uma regra de relógio ou pulseira sobre “{metric}”',
  'audited.ruleResumed': 'Retomou uma regra de relógio ou pulseira sobre “{metric}”',
  'audited.ruleDeleted': 'Excluiu uma regra de relógio ou pulseira sobre “{metric}”',
  'audited.questionnairePublished': 'Publicou a versão {version} de um questionário',
  'audited.questionnaireRetired': 'Retirou um questionário',
  'audited.questionnaireRevived': 'Pôs um questionário de volta em uso',
  'audited.programmeMade': 'Criou um programa',
  'audited.programmeChanged': 'Alterou um programa',
  'audited.programmeRetired': 'Retirou um programa',
  'audited.programmeRevived': 'Pôs um programa de volta em uso',
};
