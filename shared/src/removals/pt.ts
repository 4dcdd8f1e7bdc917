import type { Translation } from '../messages/translation.ts';
import type { removalsMessages as english } from './en.ts';

export const removalsMessages: Translation<typeof english> = {
  'removals.title': 'Pedidos de remoção',
  'removals.about': 'Tirar um membro de uma equipe',

  'removals.ask.other': 'Pedir remoção',
  'removals.ask.self': 'Pedir para sair',
  'removals.askTitle.other': 'Pedir a remoção de {member}?',
  'removals.askTitle.self': 'Pedir para sair desta equipe?',
  'removals.askText.other':
    'Um administrador decide. Até lá, {member} continua na equipe e não fica sabendo. Depois da decisão, seja qual for, as duas pessoas são avisadas.',
  'removals.askText.self':
    'Um administrador decide, e você recebe um aviso. Se ele concordar, este registro é removido dos seus aparelhos.',
  'removals.askDespite.lastCarer':
    'Só {member} tem o papel de cuidador na sua equipe, então um administrador só pode concordar quando houver outro.',
  'removals.askDespite.lastMember':
    'Você é o único membro, então um administrador só pode concordar quando houver outro.',
  'removals.reason': 'Motivo (opcional)',
  'removals.reasonHint': 'Só os administradores que podem decidir vão ler.',
  'removals.send': 'Enviar o pedido',
  'removals.pending': 'Remoção pedida',
  'removals.waiting': 'Aguardando um administrador',
  'removals.waitingText': 'Você recebe um aviso assim que for decidido.',
  'removals.unsent': 'Seu pedido ainda não foi enviado',
  'removals.unsentText': 'Está salvo neste aparelho, e vai assim que houver conexão.',
  'removals.unsentWithdrawal':
    'A retirada do seu pedido ainda não foi enviada. Até lá, um administrador ainda pode decidir.',
  'removals.nobodyToDecide': 'Nenhum administrador foi avisado',
  'removals.nobodyToDecideText':
    'Quando você pediu, este Kith não tinha administrador que pudesse decidir: ninguém decide sobre si. Um cuidador também pode remover um membro.',
  'removals.withdraw': 'Retirar o pedido',
  'removals.denied': 'Um administrador negou seu último pedido',

  'removals.text':
    'Uma pessoa cuidada pode pedir que um membro seja tirado da equipe dela. Um pedido sobre você vai para os outros administradores, e não aparece aqui.',
  'removals.open': 'Em espera',
  'removals.closed': 'Decididos ou fechados',
  'removals.none': 'Nenhum pedido em espera',
  'removals.noneText': 'Você recebe uma notificação quando chegar um.',
  'removals.noneClosed': 'Nada foi decidido ainda.',
  'removals.member': 'Membro',
  'removals.inTeamOf': 'Equipe de {person}',
  'removals.askedBy': 'Pedido por',
  'removals.asked': 'Data',
  'removals.theirReason': 'Motivo',
  'removals.noReason': 'Não informado',
  'removals.erased': 'Uma conta apagada',
  'removals.outcome': 'Resultado',
  'removals.closedAt': 'Fechado',
  'removals.decidedBy': '{outcome} por {name}',
  'removals.state.open': 'Em espera',
  'removals.state.approved': 'Aprovado',
  'removals.state.denied': 'Negado',
  'removals.state.withdrawn': 'Retirado',
  'removals.state.memberLeft': 'Não está mais na equipe',
  'removals.decide': 'Decidir',
  'removals.decideNamed': 'Decidir sobre {member}',
  'removals.decideTitle': 'Remover {member} da equipe de {person}?',
  'removals.decision': 'Sua decisão',
  'removals.chooseOne': 'Escolha se aprova ou nega.',
  'removals.choice.approved': 'Aprovar',
  'removals.choice.denied': 'Negar',
  'removals.choiceText.approved':
    '{member} sai da equipe agora, e precisa de um novo convite para voltar. As duas pessoas são avisadas.',
  'removals.choiceText.denied':
    '{member} continua na equipe. As duas pessoas são avisadas de que isto foi pedido e negado.',
  'removals.note': 'Nota (opcional)',
  'removals.noteHint': 'Vai para {name}, e para mais ninguém da equipe.',
  'removals.confirm': 'Confirmar',
  'removals.seeTeam': 'Ver a equipe',

  'notice.removalRequested': 'Há um pedido para remover um membro em espera',
  'notice.removalRequestedBody': 'Uma pessoa cuidada pediu. Abra para aprovar ou negar.',
  'notice.requester.approved': 'Seu pedido para remover {member} foi aprovado',
  'notice.requester.approvedBody': 'Essa pessoa não está mais na equipe.',
  'notice.requester.denied': 'Seu pedido para remover {member} foi negado',
  'notice.requester.deniedBody': 'Essa pessoa continua na equipe.',
  'notice.member.approved': 'Um pedido para remover você de uma equipe foi aprovado',
  'notice.member.approvedBody': 'O registro dessa pessoa não está mais nos seus aparelhos.',
  'notice.member.denied': 'Um pedido para remover você da equipe de {person} foi negado',
  'notice.member.deniedBody': 'Você continua na equipe.',
  'notice.adminsNote': '{body} Nota de quem decidiu: {note}',

  'audited.removalApproved': 'Aprovou um pedido para remover um membro',
  'audited.removalDenied': 'Negou um pedido para remover um membro',

  'refusal.memberGone': 'Esse membro não está mais na equipe.',
  'refusal.alreadyAsked': 'Você já pediu isto. Para dar outro motivo, retire aquele pedido primeiro.',
  'refusal.tooManyRemovalRequests':
    'Você pode fazer no máximo 20 pedidos de remoção por dia. Tente de novo amanhã.',
  'refusal.requestGone': 'Este pedido não existe mais. Quem o fez pode ter saído da equipe.',
  'refusal.requestClosed': 'Este pedido já foi decidido ou retirado, ou o membro já saiu.',

  'mutation.removalRequest.ask': 'Pedido para remover um membro',
  'mutation.removalRequest.withdraw': 'Retirada de um pedido de remoção',
};
