import type { Translation } from '../messages/translation.ts';
import type { accountAdminMessages as english } from './en.ts';

export const accountAdminMessages: Translation<typeof english> = {
  'accountAdmin.title': 'Contas',
  'accountAdmin.about': 'Papéis, links de redefinição e notificações',
  'accountAdmin.text': 'Uma conta é criada ao aceitar um convite para uma equipe.',
  'accountAdmin.name': 'Nome',
  'accountAdmin.status': 'Situação',
  'accountAdmin.enabled': 'Ativa',
  'accountAdmin.disabled': 'Desativada',
  'accountAdmin.lastSeen': 'Último acesso',
  'accountAdmin.notSeen': 'Sem sessão aberta',
  'accountAdmin.devices': 'Aparelhos',
  'accountAdmin.created': 'Entrou em',
  'accountAdmin.disabledSince': 'Desativada: {when}',
  'accountAdmin.disabledText':
    'Esta pessoa não pode entrar nem recebe alertas. Ela continua listada nas suas equipes.',
  'accountAdmin.seatDisabled': 'Conta desativada',

  'accountAdmin.role': 'Papel',
  'accountAdmin.role.member': 'Membro',
  'accountAdmin.role.admin': 'Administrador',
  'accountAdmin.role.superAdmin': 'Superadministrador',
  'accountAdmin.role.member.about': 'Só vê as pessoas de cujas equipes faz parte.',
  'accountAdmin.role.admin.about':
    'Administra este Kith e as contas dos membros, e pode entrar em qualquer equipe, à vista de todos.',
  'accountAdmin.role.superAdmin.about':
    'Um administrador que também nomeia administradores e cuida das contas deles.',
  'accountAdmin.changeRole': 'Alterar o papel',
  'accountAdmin.roleChanged': 'O papel foi alterado.',

  'accountAdmin.resetLink': 'Criar um link de redefinição',
  'accountAdmin.resetLinkAbout': 'Para uma senha esquecida',
  'accountAdmin.resetLinkText':
    'Quem tiver o link pode escolher uma nova senha para {name}, que fica sabendo que você o criou. A verificação em duas etapas continua ativada.',
  'accountAdmin.resetLinkAction': 'Criar o link',
  'accountAdmin.linkFor': 'Redefinir a senha de {name}',
  'accountAdmin.link': 'Link de redefinição',
  'accountAdmin.linkHint':
    'Passe só para {name}. Funciona uma vez, por {minutes} minutos, e não é mostrado de novo.',
  'accountAdmin.copyLink': 'Copiar o link',
  'accountAdmin.signOut': 'Desconectar de tudo',
  'accountAdmin.signOutAbout': 'Para um celular perdido',
  'accountAdmin.signOutText':
    '{name} não recebe alertas por push nem pelo Telegram até entrar e configurá-los de novo. Cada aparelho remove seus registros na próxima vez que se conectar, e guarda o que não enviou.',
  'accountAdmin.signOutAction': 'Desconectar',
  'accountAdmin.signOutDone': 'Todos os aparelhos de {name} foram desconectados.',
  'accountAdmin.disable': 'Desativar a conta',
  'accountAdmin.disableAbout': 'Para alguém que saiu',
  'accountAdmin.disableText':
    'Todos os aparelhos de {name} são desconectados, e a pessoa não pode mais entrar. Os alertas dela vão para o resto de cada equipe, e os convites pendentes são cancelados. Cada aparelho remove seus registros na próxima vez que se conectar. O que ela anotou permanece.',
  'accountAdmin.onlyCarer': {
    one: 'É a única pessoa ativa no papel de cuidador em {count} equipe. Encontre outro cuidador para essa equipe.',
    other:
      'É a única pessoa ativa no papel de cuidador em {count} equipes. Encontre outro cuidador para essas equipes.',
  },
  'accountAdmin.disableAction': 'Desativar',
  'accountAdmin.disableDone': 'A conta de {name} está desativada.',
  'accountAdmin.enable': 'Ativar a conta',
  'accountAdmin.enableAbout': 'A pessoa poderá entrar de novo',
  'accountAdmin.enableText':
    '{name} poderá entrar de novo, com as mesmas equipes. Terá que configurar o push e o Telegram outra vez.',
  'accountAdmin.enableAction': 'Ativar',
  'accountAdmin.enableDone': 'A conta de {name} está ativada.',

  'accountAdmin.notifications': 'Notificações',
  'accountAdmin.allAlertsOn': 'Todos os tipos de alerta estão ativados',
  'accountAdmin.alertsOff': {
    one: '{count} tipo de alerta está desativado',
    other: '{count} tipos de alerta estão desativados',
  },
  'accountAdmin.notificationsText':
    'O que está desativado também não chega à caixa de entrada da pessoa. Ela é avisada de cada alteração.',
  'accountAdmin.vitalKinds': 'Alertas, que só um administrador pode desativar',
  'accountAdmin.otherKinds': 'Outras notificações',
  'accountAdmin.notificationsSaved': 'As notificações foram salvas.',

  'accountAdmin.told.role': 'Seu papel foi alterado',
  'accountAdmin.told.roleText': '{name} alterou seu papel neste Kith para: {role}.',
  'accountAdmin.told.signedOut': 'Todos os seus aparelhos foram desconectados',
  'accountAdmin.told.signedOutText':
    '{name} desconectou todos os seus aparelhos. Ative as notificações de novo para receber alertas.',
  'accountAdmin.told.enabled': 'Sua conta foi reativada',
  'accountAdmin.told.enabledText': '{name} a ativou. Ative as notificações de novo para receber alertas.',
  'accountAdmin.told.notifications': 'Suas notificações foram alteradas',
  'accountAdmin.told.on': '{name} ativou: {kinds}.',
  'accountAdmin.told.off': '{name} desativou: {kinds}.',

  'refusal.unknownAccount': 'Essa conta não existe. Ela pode ter sido apagada.',
  'refusal.noLongerAdmin': 'Você não tem mais o papel de administrador.',
  'refusal.superAdminsOnly': 'Só um superadministrador pode alterar um papel ou a conta de um administrador.',
  'refusal.lastSuperAdmin': 'Esta é a única conta ativa de superadministrador. Nomeie outro primeiro.',
  'refusal.disablingYourself': 'Você não pode desativar a própria conta. Peça a outro superadministrador.',
  'refusal.enableFirst': 'Esta conta está desativada. Ative-a primeiro.',
  'refusal.alwaysOn': 'Os avisos sobre como se entra em uma conta não podem ser desativados.',

  'audited.roleSet.member': 'Alterou o papel para membro',
  'audited.roleSet.admin': 'Alterou o papel para administrador',
  'audited.roleSet.superAdmin': 'Alterou o papel para superadministrador',
  'audited.accountDisabled': 'Desativou a conta',
  'audited.accountEnabled': 'Ativou a conta',
  'audited.signedOutEverywhere': 'Desconectou a conta de todos os aparelhos',
  'audited.notificationOn': 'Ativou uma notificação: {kind}',
  'audited.notificationOff': 'Desativou uma notificação: {kind}',
};
