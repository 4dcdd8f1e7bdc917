import type { Translation } from '../messages/translation.ts';
import type { requestsMessages as english } from './en.ts';

export const requestsMessages: Translation<typeof english> = {
  'request.title': 'Solicitação',
  'request.plural': 'Solicitações',
  'request.more': 'Solicitações e encaminhamentos',
  'request.new': 'Nova solicitação',
  'request.kind': 'Tipo de solicitação',
  'requestKind.resource': 'Recurso',
  'requestKind.referral': 'Encaminhamento',
  'request.what': 'O que é preciso',
  'request.whatHint.resource': 'Como cadeira de rodas, curativos ou transporte.',
  'request.whatHint.referral': 'Como um exame de vista ou cuidados com os pés.',
  'request.details': 'Motivo e detalhes',
  'request.assignee': 'Quem acompanha',
  'request.nobody': 'Ninguém ainda',
  'request.formerAssignee': 'Alguém que não pode mais acompanhar',
  'request.needsSomeone': 'Sem responsável',
  'request.needsSomeoneText':
    'Quem cuidava disto não pode mais acompanhar. Assuma você, ou edite para escolher outra pessoa.',
  'request.takeOn': 'Eu acompanho',
  'request.status': 'Situação',
  'requestStatus.open': 'A enviar',
  'requestStatus.sent': 'Enviada',
  'requestStatus.accepted': 'Aceita',
  'requestStatus.done': 'Atendida',
  'requestStatus.declined': 'Recusada',
  'requestStatus.cancelled': 'Cancelada',
  'request.mark.open': 'Reabrir',
  'request.mark.sent': 'Marcar como enviada',
  'request.mark.accepted': 'Marcar como aceita',
  'request.mark.done': 'Marcar como atendida',
  'request.mark.declined': 'Marcar como recusada',
  'request.mark.cancelled': 'Cancelar a solicitação',
  'request.statusChanged': 'A solicitação foi atualizada',
  'request.staysInTeam':
    'Só a equipe vê isto. O Kith não envia para a unidade, então alguém precisa ligar ou escrever.',
  'request.facilityClosed': 'Esta unidade fechou. Edite a solicitação para escolher outra, ou cancele-a.',
  'request.settled': 'Encerradas',
  'request.none': 'Nenhuma solicitação aberta',
  'request.noneText':
    'Acompanhe um equipamento ou um encaminhamento que a equipe precisa pedir a uma unidade.',
  'request.noFacilities':
    'Ainda não há unidade a quem pedir. Um administrador pode adicionar uma em Administrar o Kith.',
  'refusal.notAssignable':
    'Escolha um cuidador, assistente ou profissional de saúde que esteja na equipe desta pessoa.',

  'notificationType.requestAssigned': 'Solicitações passadas a você',
  'notificationType.requestChanged': 'Alterações nas suas solicitações',
  'notice.requestAssigned': '{person}: uma solicitação de {name} para você acompanhar',
  'notice.requestStatus': '{person}: {name} alterou uma solicitação para “{status}”',
  'notice.requestAdrift': '{person}: uma solicitação precisa de alguém para acompanhar',
};
