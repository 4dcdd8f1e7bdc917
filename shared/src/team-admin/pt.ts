import type { Translation } from '../messages/translation.ts';
import type { teamAdminMessages as english } from './en.ts';

export const teamAdminMessages: Translation<typeof english> = {
  'teamAdmin.title': 'Pessoas e equipes',
  'teamAdmin.about': 'Quem recebe cuidado, e de quem',
  'teamAdmin.text':
    'Estas páginas mostram quem está em cada equipe, e nada do registro de ninguém. Só se entra em uma equipe aceitando um convite.',
  'teamAdmin.none': 'Ninguém recebe cuidado ainda',
  'teamAdmin.noneText': 'Uma pessoa aparece aqui quando alguém inicia o registro dela.',
  'teamAdmin.name': 'Nome',
  'teamAdmin.carers': 'Cuidadores',
  'teamAdmin.size': 'Membros',
  'teamAdmin.warnings': 'Avisos',
  'teamAdmin.noWarnings': 'Nenhum',
  'teamAdmin.noCarers': 'Nenhum',
  'teamAdmin.warning.noMembers': 'Sem membros',
  'teamAdmin.warning.noMembers.text':
    'Os alertas e lembretes não chegam a ninguém. Abra o registro para convidar alguém, ou apague-o.',
  'teamAdmin.warning.allDisabled': 'Só membros desativados',
  'teamAdmin.warning.allDisabled.text':
    'Os alertas e lembretes não chegam a ninguém. Ative uma conta, ou abra o registro para convidar alguém.',
  'teamAdmin.warning.noCarer': 'Sem cuidador',
  'teamAdmin.warning.noCarer.text':
    'Ninguém gerencia esta equipe. Dê o papel de cuidador a um membro, ou peça que convidem um.',
  'teamAdmin.warning.carersDisabled': 'Só cuidadores desativados',
  'teamAdmin.warning.carersDisabled.text':
    'Um alerta vai primeiro para cuidadores que não podem recebê-lo. Dê o papel de cuidador a outro membro, e remova os desativados.',
  'teamAdmin.warning.adminSeated': 'Aberto por um administrador',
  'teamAdmin.warning.adminSeated.text': 'Um administrador pode ler este registro até sair da equipe.',

  'teamAdmin.emptyTeam': 'Não há ninguém nesta equipe.',
  'teamAdmin.disabled': 'Conta desativada',
  'teamAdmin.role': 'Papel',
  'teamAdmin.change': 'Alterar',
  'teamAdmin.changeRole': 'Alterar papel',
  'teamAdmin.changeRoleOf': 'Alterar papel de {member}',
  'teamAdmin.changeRoleText':
    'Este membro, os cuidadores e a pessoa cuidada são avisados. Os aparelhos do membro seguem o novo papel.',
  'teamAdmin.remove': 'Remover',
  'teamAdmin.removeNamed': 'Remover {member}',
  'teamAdmin.leave': 'Sair',
  'teamAdmin.lastCarer':
    'Uma equipe mantém seu último cuidador. Primeiro dê esse papel a outro membro, ou peça que convidem um.',
  'teamAdmin.lastMember': 'Uma equipe mantém seu último membro, senão ninguém poderia abrir o registro.',
  'teamAdmin.record': 'O registro',
  'teamAdmin.recordText.outside':
    'Você não está nesta equipe, então nada deste registro está nos seus aparelhos.',
  'teamAdmin.recordText.inside': 'Você está nesta equipe, então o registro está nos seus aparelhos.',
  'teamAdmin.recordText.opening': 'O registro está a caminho deste aparelho, e abre em instantes.',
  'teamAdmin.open': 'Abrir registro',
  'teamAdmin.openTitle': 'Abrir o registro de {person}?',
  'teamAdmin.openRights':
    'Você entra na equipe com as permissões de um cuidador. Todo o registro de saúde é copiado para os seus aparelhos, e você recebe as notificações da equipe.',
  'teamAdmin.openSeen':
    'A equipe vê você, com a marca de administrador. Os cuidadores e a pessoa são avisados, e isso fica na auditoria.',
  'teamAdmin.openLeave': 'Você não conta entre os cuidadores da pessoa, e pode sair quando quiser.',
  'teamAdmin.openConfirm': 'Entrar e abrir',

  'adminSeat.badge': 'Admin',
  'adminSeat.role': 'Admin, com permissões de cuidador',
  'adminSeat.about':
    'Administra este Kith e abriu o registro pelas páginas de administração. Não conta entre os cuidadores da equipe.',
  'adminSeat.yours': 'Você abriu este registro como admin',
  'adminSeat.yoursText': 'A equipe pode ver que você está aqui. Saia quando terminar.',
  'adminSeat.leaveText':
    'O registro é removido dos seus aparelhos. O que você anotou fica com a equipe. Você pode abri-lo de novo em Administrar o Kith.',
  'adminSeat.removeText':
    'O registro de {person} sai dos aparelhos deste membro na próxima vez que se conectarem. Um administrador pode abri-lo de novo, e aí a equipe é avisada.',

  'notificationType.roleChanged': 'O papel de um membro é alterado',
  'notice.adminJoined': '{name}, que administra o Kith, abriu o registro de {person}',
  'notice.adminJoinedBody': 'Essa pessoa fica na equipe com permissões de cuidador até sair ou ser removida.',
  'notice.roleChanged': '{name} tem um novo papel na equipe de {person}',
  'notice.yourRoleChanged': 'Você tem um novo papel na equipe de {person}',
  'notice.roleChangedBody': '{admin}, que administra o Kith, alterou de {from} para {to}.',

  'audited.memberRemoved': 'Removeu um membro de uma equipe',
  'audited.memberRoleChanged': 'Alterou um papel em uma equipe de {from} para {to}',
  'audited.adminSeatTaken': 'Abriu um registro, com permissões de cuidador',
  'audited.adminSeatLeft': 'Saiu de um registro aberto como admin',
  'audited.adminSeatEnded': 'Encerrou o acesso de um administrador a um registro',

  'refusal.adminSeatRole':
    'Quem entrou como admin não pode ter outro papel. Para ser membro, precisa sair e aceitar um convite.',
  'refusal.personGone': 'Esta pessoa não está neste Kith. O registro dela pode ter sido apagado.',
  'refusal.openingNeedsAdmin': 'Só um administrador pode abrir um registro, e você não tem mais esse papel.',
};
