import type { Translation } from '../messages/translation.ts';
import type { channelMessages as english } from './en.ts';

export const channelMessages: Translation<typeof english> = {
  'channels.checking': 'Consultando o servidor…',
  'channels.offline': 'Para configurar isto, é preciso conexão.',
  'channels.notSetUp': 'Não configurado neste servidor. Fale com quem o administra.',
  'channels.testText': 'Este é o teste que você pediu em {url}. As mensagens do Kith chegam a você aqui.',
  'channels.notSent': 'O teste não foi enviado. {problem}.',

  'telegram.title': 'Telegram',
  'telegram.about': 'Receba alertas e responda questionários em uma conversa com o bot do Kith.',
  'telegram.linkedTo': 'Vinculado a {name}',
  'telegram.switch': 'Enviar minhas notificações ao Telegram',
  'telegram.link': 'Vincular o Telegram',
  'telegram.unlink': 'Desvincular',
  'telegram.sendTest': 'Enviar uma mensagem de teste',
  'telegram.steps': 'Abra o Telegram e toque em Começar. Isto fecha sozinho quando a conversa for vinculada.',
  'telegram.open': 'Abrir o Telegram',
  'telegram.elsewhere':
    'O Telegram está em outro celular? Escaneie isto com ele, ou envie o código para @{bot}.',
  'telegram.qr': 'Código QR do link para o bot',
  'telegram.codeLasts':
    'O código funciona uma vez, por {minutes} minutos. Quem o usar recebe suas notificações, então não o compartilhe.',
  'telegram.privacy': 'O Telegram pode ler o que é enviado a um bot, e guarda isso na conversa.',
  'telegram.expired': 'O código expirou. Feche isto e vincule de novo para obter outro.',
  'telegram.linked': 'O Telegram está vinculado.',
  'telegram.unlinked': 'O Telegram foi desvinculado.',
  'telegram.testSent': 'Enviado. Veja no Telegram.',
  'telegram.botDown': 'Não é possível vincular o bot agora. {problem}.',

  'email.title': 'E-mail',
  'email.to': 'Vai para {address}',
  'email.sendTest': 'Enviar um e-mail de teste',
  'email.switch': 'Enviar minhas notificações por e-mail',
  'email.testSent': 'Enviado. Se não chegar, veja a pasta de spam.',

  'refusal.notSetUp': 'Isto não está configurado neste servidor.',
  'refusal.notSent': 'O teste não foi enviado.',
  'refusal.botDown': 'Não é possível vincular o bot agora.',
  'refusal.chatNotLinked':
    'Nenhuma conversa do Telegram está vinculada. Se você bloqueou o bot, desbloqueie e vincule de novo.',
  'refusal.tooManyTests': 'Já são testes suficientes para uma hora. Tente mais tarde.',

  'email.test': 'Um teste do Kith',
  'email.open': 'Abra no Kith:\n{link}',
  'email.acknowledge': 'Abra o Kith para avisar a equipe de que você viu isto:\n{link}',
  'email.footer': 'Você ativou estes e-mails, e pode desativá-los em {link}',

  'bot.howToLink':
    'Esta conversa não está vinculada ao Kith. No aplicativo, abra Mais, depois Notificações, e toque em Vincular o Telegram.',
  'bot.privateOnly': 'O Kith só pode ser vinculado em uma conversa privada com este bot.',
  'bot.wrongCode': 'Esse código está errado, já foi usado ou expirou. Pegue outro no Kith, em Notificações.',
  'bot.tooManyGuesses': 'São tentativas demais. Espere 15 minutos e depois pegue outro código no Kith.',
  'bot.linked': 'Esta conversa agora está vinculada à conta do Kith de {name}. Envie /stop para desvincular.',
  'bot.alreadyLinked':
    'Esta conversa já está vinculada à conta do Kith de {name}. Para vincular outra, envie /stop primeiro.',
  'bot.unlinked':
    'Esta conversa foi desvinculada, e o Kith não vai enviar mais nada para ela. Sua caixa de entrada no aplicativo continua recebendo tudo.',
  'bot.help':
    'Ninguém lê o que você escreve aqui. Este bot só traz suas notificações e questionários. Para falar com a equipe, abra {url}\n\nEnvie /stop para desvincular esta conversa.',
  'bot.unavailable': 'Isto não está mais disponível para você.',
  'bot.fault': 'O Kith não conseguiu fazer isso agora. Tente de novo, ou use o aplicativo.',

  'bot.show': 'Ver os detalhes',
  'bot.start': 'Responder aqui',
  'bot.yes': 'Sim',
  'bot.no': 'Não',
  'bot.today': 'Hoje',
  'bot.yesterday': 'Ontem',
  'bot.back': '‹ Voltar',
  'bot.skip': 'Pular',
  'bot.done': 'Pronto',
  'bot.skipped': '(pulada)',
  'bot.hint.multipleChoice': 'Toque em todas as que se aplicam, e depois em Pronto.',
  'bot.hint.number': 'Digite um número de {min} a {max}{unit}.',
  'bot.hint.whole': 'Digite um número inteiro de {min} a {max}{unit}.',
  'bot.hint.text': 'Digite sua resposta.',
  'bot.hint.date': 'Toque em um dia, ou digite uma data como 14 de março de 2026.',
  'bot.useButtons': 'Responda esta com os botões.',
  'bot.onlyText': 'Aqui só é possível salvar texto digitado.',
  'bot.badDate': 'O Kith não consegue ler essa data. Digite o dia, o nome do mês e o ano.',
  'bot.askedLongAgo':
    'Isto foi perguntado há algum tempo, então sua mensagem não valeu como resposta. Se quiser, responda agora.',
  'bot.saved': 'Agradecemos. Suas respostas foram salvas.',
  'bot.notSaved': 'Não foi possível salvar suas respostas. {problem}',
  'bot.answeredBy': '{name} já respondeu este, então não há mais nada a fazer. Agradecemos.',
  'bot.answeredByYou': 'Você já respondeu este, e essas respostas estão salvas. Agradecemos.',
};
