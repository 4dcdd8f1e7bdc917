import type { Translation } from '../messages/translation.ts';
import type { alertMessages as english } from './en.ts';

export const alertMessages: Translation<typeof english> = {
  'alert.title': '{person}: {headline}',
  'alert.body': '{detail}. Anotado por {name}.',
  'alert.bodyLate': '{detail}. Quando: {when}. Anotado por {name}.',
  'alert.unknown': 'Precisa de atenção',
  'alert.several': 'Há {count} alertas abertos',
  'alert.takenBy': '{when} · {name}',
  'alert.sinceEdited': 'A anotação foi alterada depois deste alerta.',
  'alert.sinceDeleted': 'A anotação foi excluída depois deste alerta.',
  'alert.untold': 'Ninguém foi avisado ainda',
  'alert.untoldOnDevice': 'Está salvo aqui, mas não chegou ao servidor. Ligue para alguém agora.',
  'alert.untoldOnServer':
    'O servidor recebeu, mas não foi para o celular de ninguém. Ligue para alguém agora.',
  'alert.undelivered': 'uma anotação que deveria alertar a equipe',
  'alert.untoldRefused':
    'O servidor recusou esta anotação, então ela não vai alertar ninguém. Ligue para alguém agora.',
  'alert.sent': 'Enviado',
  'alert.sentText': 'Ninguém confirmou que viu. Ligue se não puder esperar.',
  'alert.seenBy': 'Visto por {name}',
  'alert.seenText': '{title}, {detail}. Confirmado: {when}.',
  'alert.noNumbers': 'Ninguém mais nesta equipe tem um telefone salvo.',
  'alert.saveAndAlert': 'Salvar e alertar a equipe',
  'alert.emergency': 'Ligue agora para o número de emergência se houver:',
  'alert.acknowledge': 'Já vi',
  'alert.open': 'Abrir a anotação',

  'inbox.title': 'Caixa de entrada',
  'inbox.unread': 'Caixa de entrada, {count} por ler',
  'inbox.new': 'Novo',
  'inbox.markRead': 'Marcar como lido',
  'inbox.markAll': 'Tudo lido',
  'inbox.none': 'Nada aqui ainda',
  'inbox.noneText': 'Os alertas sobre as pessoas de quem você cuida chegam aqui.',

  'refusal.notYourAlert': 'Este alerta precisa ser confirmado por outra pessoa que o recebeu.',

  'mutation.alert.acknowledge': 'Alerta confirmado',

  'alert.bodyUnnamed': '{detail}.',
  'alert.bodyUnnamedLate': '{detail}. Quando: {when}.',
  'alert.bodyAgain': 'Ainda não confirmado. {body}',

  'alert.willWiden': {
    one: 'Até alguém confirmar, ele se repete a cada minuto, e vai para toda a equipe às {time}.',
    other: 'Até alguém confirmar, ele se repete a cada {count} minutos, e vai para toda a equipe às {time}.',
  },
  'alert.widened': {
    one: 'Foi para toda a equipe e se repete a cada minuto.',
    other: 'Foi para toda a equipe e se repete a cada {count} minutos.',
  },
  'alert.stopped': 'Parou de se repetir, e continua aberto até alguém confirmar.',

  'alertTiming.title': 'Alertas',
  'alertTiming.firstText':
    'Os cuidadores e quem pedir para receber. Se só restar quem fez a anotação, o alerta vai na hora para toda a equipe.',
  'alertTiming.unanswered': 'Se ninguém confirmar',
  'alertTiming.text': 'Um alerta para de se repetir após 2 horas, e continua aberto.',
  'alertTiming.repeatMinutes': 'Minutos entre repetições',
  'alertTiming.widenMinutes': 'Minutos até ir para toda a equipe',
  'mutation.alertTiming.set': 'Tempos dos alertas',
};
