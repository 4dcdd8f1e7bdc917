import type { Translation } from '../messages/translation.ts';
import type { devicesMessages as english } from './en.ts';

export const devicesMessages: Translation<typeof english> = {
  'devices.title': 'Seus aparelhos',
  'devices.about':
    'Estes têm os registros das suas equipes, ou podem obtê-los. Desconecte os que você perdeu ou não reconhece.',
  'devices.signedIn': 'Entrou: {when}',
  'devices.lastSeen': 'Último acesso: {when}',
  'devices.lapsed': 'Sessão terminada',
  'devices.lapsedText':
    'Um aparelho cuja sessão terminou mantém os registros que tinha, até você desconectá-lo aqui.',
  'devices.noOthers': 'Sua conta não está conectada em nenhum outro lugar.',
  'devices.revoke': 'Desconectar',
  'devices.revokeNamed': 'Desconectar {name}',
  'devices.revokeText':
    'Os alertas dele param agora, e ele remove seus registros na próxima vez que se conectar. As anotações que ele não enviou ficam ocultas nele até você entrar lá de novo.',
  'devices.revoked': 'Aparelho desconectado: {name}.',
  'devices.revokeOthers': 'Desconectar todos os outros',
  'devices.revokeOthersText':
    'Os alertas deles param agora, e cada um remove seus registros na próxima vez que se conectar. As anotações que algum não enviou ficam ocultas nele até você entrar lá de novo.',
  'devices.revokedOthers': 'Todos os outros aparelhos foram desconectados.',

  'dismissed.revoked': 'Este aparelho foi desconectado',
  'dismissed.revokedText':
    'Isso foi feito de outro aparelho seu, ou por um administrador. Os registros dele foram removidos, e ele não recebe alertas.',
  'dismissed.disabled': 'Sua conta foi desativada',
  'dismissed.disabledText':
    'Os registros deste aparelho foram removidos, e você não recebe alertas. Um administrador pode reativar a conta.',
  'dismissed.erased': 'Sua conta foi apagada',
  'dismissed.erasedText': 'Tudo o que o Kith guardava dela neste aparelho foi removido.',
  'dismissed.unsent': {
    one: '{count} anotação não chegou à equipe. Ela fica guardada, e é enviada quando você entrar aqui de novo.',
    other:
      '{count} anotações não chegaram à equipe. Elas ficam guardadas, e são enviadas quando você entrar aqui de novo.',
  },

  'reset.forgot': 'Esqueceu a senha?',
  'reset.title': 'Redefina sua senha',
  'reset.opening': 'Um momento…',
  'reset.askText': 'O Kith envia por e-mail um link para escolher uma nova.',
  'reset.ask': 'Enviar um link',
  'reset.asked': 'Confira seu e-mail',
  'reset.askedText':
    'Se alguma conta usa {email}, um link está a caminho. Ele funciona uma vez, por {minutes} minutos. Se nada chegar, veja a pasta de spam ou peça um link a um administrador.',
  'reset.askAgain': 'Pedir outro link',
  'reset.back': 'Voltar para entrar',
  'reset.chooseTitle': 'Escolha uma nova senha',
  'reset.chooseText': 'Cada um dos seus aparelhos vai pedi-la. Nada do que eles salvaram se perde.',
  'reset.choose': 'Alterar a senha',
  'reset.done': 'Sua senha foi alterada',
  'reset.doneText':
    'Entre com ela em cada aparelho, para que voltem a receber alertas. Se você usa o Telegram, vincule-o de novo.',
  'reset.emailSubject': 'Redefina sua senha do Kith',
  'reset.emailText':
    'Abra este link para escolher uma nova senha. Ele funciona uma vez, por {minutes} minutos.',
  'reset.emailIgnore': 'Se você não pediu, não faça nada. Sua senha continua a mesma.',
  'reset.linkMade': 'Foi criado um link de redefinição para a sua conta',
  'reset.linkMadeBy':
    '{name} criou um link que pode alterar sua senha. Se você não pediu, avise um administrador.',
  'reset.linkMadeOnServer':
    'Quem administra este Kith criou um link que pode alterar sua senha. Se você não pediu, avise um administrador.',
  'reset.changed': 'Sua senha foi redefinida',
  'reset.changedText':
    'Todos os aparelhos foram desconectados. Se você não pediu isso, avise um administrador agora mesmo.',

  'refusal.unknownDevice': 'Esse aparelho já está desconectado.',
  'refusal.resetGone': 'Este link está errado, já foi usado ou expirou.',
  'refusal.noResetEmail':
    'Este Kith não envia e-mails. Peça um link de redefinição a um dos administradores.',
  'refusal.tooManyResets':
    'É possível pedir um link {count} vezes por hora. Use um que já chegou, ou tente mais tarde.',

  'audited.deviceRevoked': 'Desconectou um aparelho',
  'audited.otherDevicesRevoked': 'Desconectou todos os outros aparelhos',
  'audited.resetLinkMade': 'Criou um link de redefinição de senha',
  'audited.passwordResetByEmail': 'Redefiniu a senha com um link por e-mail',
  'audited.passwordResetByLink': 'Redefiniu a senha com um link de um administrador',
  'audited.passwordResetOnServer': 'Definiu uma nova senha',
};
