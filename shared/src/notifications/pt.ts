import type { Translation } from '../messages/translation.ts';
import type { notificationMessages as english } from './en.ts';

export const notificationMessages: Translation<typeof english> = {
  'notificationType.bloodPressureAlert': 'Pressão arterial ou pulso perigosos',
  'notificationType.assessmentSeverity': 'Glicose ou cetonas perigosas, e novas medições atrasadas',
  'notificationType.incidentSeverity': 'Incidentes graves de diabetes',
  'notificationType.bloodPressureIncident': 'Incidentes graves de pressão arterial',
  'notificationType.doubleDose': 'Possíveis doses em dobro',
  'notificationType.wearableAlert': 'Alertas de um relógio ou pulseira',
  'notificationType.glucoseTimer': 'Seus temporizadores de nova medição',
  'notificationType.doseDue': 'Hora das doses',
  'notificationType.checkInDue': 'Questionários',
  'notificationType.general': 'Lembretes',
  'notificationType.taskAssigned': 'Tarefas passadas a você',
  'notificationType.teamMessage': 'Mensagens da equipe',
  'notificationType.supplyRunningLow': 'Insumos acabando, uma vez por semana',
  'notificationType.carerRemoved': 'Alguém sai de uma equipe',
  'notificationType.careRecipientRemoved': 'Removem você de uma equipe',
  'notificationType.delinkApproved': 'Um pedido para remover um membro é aprovado',
  'notificationType.delinkDenied': 'Um pedido para remover um membro é negado',
  'notificationType.adminJoined': 'Um administrador abre um registro',
  'notificationType.feedbackResolved': 'Seu comentário é respondido',
  'notificationType.accountSecurity': 'Mudanças em como você entra na conta',
  'notificationType.removalRequested': 'Pedidos para remover um membro',
  'notificationType.newAccount': 'Contas novas',
  'notificationType.systemHealth': 'O servidor precisa de atenção',
  'notificationType.serverError': 'Falhas no servidor',
  'notificationType.entryRecorded': 'Tudo o que outra pessoa anotar',

  'preferences.sameTimes': 'Escolha um fim diferente do início.',

  'refusal.adminsOnly': 'Só um administrador pode desativar este tipo de notificação.',

  'preferences.privateVital': 'Um alerta precisa da sua atenção. Abra o Kith para ver.',
  'preferences.privateOther': 'Há algo novo no Kith.',

  'notice.taskAssigned': '{person}: uma tarefa de {name} para você',
  'notice.teamMessage': '{name}, sobre {person}',
  'notice.doseDue': { one: '{person}: é hora de uma dose', other: '{person}: é hora de {count} doses' },
  'notice.doseAt': '{name} {dose} ({time})',
  'notice.left': '{name} saiu da equipe de {person}',
  'notice.removed': 'Removeram {name} da equipe de {person}',
  'notice.leftBody': 'O que essa pessoa anotou continua no registro.',
  'notice.youWereRemoved': 'Removeram você de uma equipe',
  'notice.youWereRemovedBody': 'O registro dessa pessoa não está mais nos seus aparelhos.',
  'notice.supplies': {
    one: '{person}: {count} insumo está acabando',
    other: '{person}: {count} insumos estão acabando',
  },
  'notice.supplyDays': { one: '{name} (resta {count} dia)', other: '{name} (restam {count} dias)' },
  'notice.recorded.bloodPressureSession': 'pressão arterial',
  'notice.recorded.glucoseReading': 'glicose',
  'notice.recorded.glucoseTreatment': 'tratamento de glicose baixa',
  'notice.recorded.dose': 'uma dose',
  'notice.recorded.meal': 'uma refeição',
  'notice.recorded.note': 'uma nota',
  'notice.recorded.diabetesIncident': 'um incidente de diabetes',
  'notice.recorded.bloodPressureIncident': 'um incidente de pressão arterial',

  'adminNotice.newAccount': 'Há uma conta nova',
  'adminNotice.newAccountBody': 'Alguém entrou no Kith com um convite.',
  'adminNotice.faults': { one: 'O servidor teve uma falha', other: 'O servidor teve {count} falhas' },
  'adminNotice.faultsBody': 'O log diz onde. Se houver outras na próxima hora, elas ficarão só no log.',
  'adminNotice.backlog': 'Há notificações esperando envio',
  'adminNotice.backlogBody': {
    one: 'Uma espera há {minutes} minutos. Veja Envios, em Administrar o Kith.',
    other: 'Há {count} em espera, a mais antiga há {minutes} minutos. Veja Envios, em Administrar o Kith.',
  },
  'adminNotice.push': 'Um serviço de push está falhando',
  'adminNotice.pushBody':
    'As últimas {count} tentativas falharam. {problem}. Os alertas podem não estar chegando aos celulares. Veja Envios, em Administrar o Kith.',
  'adminNotice.late': 'Os temporizadores e lembretes estão atrasados',
  'adminNotice.lateBody':
    'Algo previsto para {minutes} minutos atrás ainda não aconteceu. Confira a carga do servidor e o log.',
  'adminNotice.backup': 'O backup noturno falhou',
  'adminNotice.backupBody': 'O Kith continua tentando. A causa está em Backups, em Administrar o Kith.',
  'adminNotice.disk': 'O disco do servidor está quase cheio',
  'adminNotice.diskBody':
    'Restam {megabytes} MB livres na pasta de dados do Kith. Libere espaço logo: com o disco cheio, não é possível salvar o que fica ali.',

  'push.switchedOff': 'Um administrador desativou as notificações push',
  'push.switchedOff.text':
    'Nenhum aparelho recebe notificações deste Kith, nem mesmo alertas. Elas ficam na sua caixa de entrada quando você abre o Kith.',
  'push.understood': 'Entendi',
  'email.switchedOff':
    'Um administrador desativou o e-mail. Por enquanto, nenhuma notificação vai por e-mail, nem mesmo alertas. Você ainda pode redefinir sua senha por e-mail.',
  'refusal.channelSwitchedOff': 'Um administrador desativou isto para todos, então nada foi enviado.',

  'push.title': 'Notificações',
  'push.about':
    'Todo alerta fica na sua caixa de entrada, seja qual for sua escolha aqui. Uma notificação também o traz a este aparelho com o Kith fechado.',
  'push.on': 'As notificações estão ativadas',
  'push.on.text': 'Os alertas chegam a este aparelho mesmo com o Kith fechado.',
  'push.off': 'Receba alertas neste aparelho',
  'push.off.text': 'Sem notificações, você só fica sabendo de uma medição perigosa ao abrir o Kith.',
  'push.blocked': 'As notificações estão bloqueadas',
  'push.blocked.text':
    'Os alertas não chegam a este aparelho com o Kith fechado. Permita as notificações do Kith nas configurações do site no navegador e recarregue.',
  'push.unsupported': 'Este navegador não tem notificações',
  'push.unsupported.text':
    'Abra o Kith no Chrome, Edge, Firefox ou Safari para receber alertas com ele fechado.',
  'push.installFirst': 'Primeiro adicione o Kith à Tela de Início',
  'push.installFirst.text':
    'Toque em Compartilhar e depois em Adicionar à Tela de Início. Abra o Kith por lá para ativar as notificações.',
  'push.turnOn': 'Ativar',
  'push.turnOff': 'Desativar',
  'push.browserFailed':
    'O navegador não conseguiu falar com o serviço de notificações. Confira a conexão e tente de novo.',
  'push.notForThisAccount': 'Há uma notificação para uma conta que não está conectada aqui.',
  'refusal.unknownPushService': 'Este navegador usa um serviço de notificações que este Kith não conhece.',
  'refusal.badPushKeys': 'As chaves de notificação do navegador não podem ser usadas.',
  'push.testTitle': 'Um teste do Kith',
  'push.testBody': 'As notificações chegam a este aparelho.',
  'refusal.deviceGone': 'Esse aparelho não recebe mais notificações.',

  'push.devices': 'Seus aparelhos',
  'push.devicesOffline': 'A lista dos seus aparelhos precisa de conexão.',
  'push.thisDevice': 'Este',
  'push.browserOn': '{browser} no {system}',
  'push.unknownBrowser': 'Um navegador',
  'push.lastSuccess': 'Último envio: {when}',
  'push.noSuccess': 'Nada enviado ainda',
  'push.lastError': 'Último erro: {when}. {problem}.',
  'push.sendTest': 'Enviar um teste para {name}',
  'push.forget': 'Remover {name}, até o Kith ser aberto lá de novo',
  'push.test.accepted': 'Enviado. Deve aparecer nesse aparelho em instantes.',
  'push.test.gone': 'A inscrição desse aparelho terminou. Ela é renovada ao abrir o Kith nele.',
  'push.testFailed': 'Não foi enviado. {problem}.',
  'push.acknowledgedHere':
    'Você já confirmou, mas a equipe ainda não sabe. Abra o Kith quando tiver conexão.',

  'preferences.quiet': 'Silêncio',
  'preferences.quietText':
    'Os alertas e os temporizadores de nova medição sempre chegam. O resto espera na sua caixa de entrada e é enviado depois, se ainda for útil.',
  'preferences.muteFor': 'Silenciar por',
  'preferences.mutedUntil': 'Em silêncio até: {when}',
  'preferences.unmute': 'Encerrar o silêncio',
  'preferences.quietHours': 'Horário de silêncio, pelo relógio deste aparelho',
  'preferences.from': 'De',
  'preferences.to': 'Até',
  'preferences.saveHours': 'Salvar horário',
  'preferences.privacy': 'Tela de bloqueio',
  'preferences.privateText': 'Omitir nomes e valores',
  'preferences.privateTextHint':
    'Assim, as notificações, o Telegram e o e-mail só dizem que há algo esperando no Kith.',
  'preferences.types': 'Quero saber de',
  'preferences.typesText': 'O que está desativado também não chega à sua caixa de entrada.',
  'preferences.forAdmins': 'Para administradores',
  'preferences.forAdminsText':
    'Estas são as suas escolhas. As de todos os administradores ficam em Ajustes, em Administrar o Kith.',
  'preferences.vital': 'Alertas',
  'preferences.vitalText': 'Só um administrador pode desativá-los.',

  'mutation.preferences.set': 'Ajustes de notificações',
  'mutation.preferences.switchType': 'Ajustes de notificações',
};
