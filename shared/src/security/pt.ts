import type { Translation } from '../messages/translation.ts';
import type { securityMessages as english } from './en.ts';

export const securityMessages: Translation<typeof english> = {
  'security.title': 'Segurança',
  'security.password': 'Senha',
  'security.changePassword': 'Alterar senha',
  'security.changePasswordDetail': 'Desconecta seus outros aparelhos',
  'security.changePasswordText':
    'Seus outros aparelhos são desconectados, e não recebem alertas até você entrar neles de novo. O que ainda não enviaram fica neles.',
  'security.newPassword': 'Nova senha',
  'security.showPassword': 'Mostrar senha',
  'security.passwordChanged': 'Sua senha foi alterada.',

  'passkeys.title': 'Chaves de acesso',
  'passkeys.none': 'Nenhuma chave de acesso ainda',
  'passkeys.about':
    'Com uma chave de acesso, você entra com a digital, o rosto ou o bloqueio de tela, sem digitar nada.',
  'passkeys.add': 'Adicionar uma chave de acesso',
  'passkeys.create': 'Criar chave de acesso',
  'passkeys.name': 'Nome',
  'passkeys.nameHint': 'Para reconhecê-la depois, como “Meu celular”.',
  'passkeys.one': 'Chave de acesso',
  'passkeys.added': 'Adicionada: {when}',
  'passkeys.used': 'Último uso: {when}',
  'passkeys.remove': 'Remover',
  'passkeys.removeTitle': 'Remover esta chave de acesso?',
  'passkeys.removeText':
    '“{name}” não vai mais servir para entrar. Os aparelhos conectados continuam assim, e sua senha continua valendo.',
  'passkeys.wasAdded': 'A chave de acesso foi adicionada.',
  'passkeys.wasRemoved': 'A chave de acesso foi removida.',
  'passkeys.elsewhere': 'As chaves de acesso só funcionam com o Kith aberto em {url}.',
  'passkeys.unsupported': 'Este navegador não consegue usar chaves de acesso.',
  'passkeys.cancelled':
    'Nenhuma chave de acesso foi usada. Foi cancelado, demorou demais ou este aparelho não tem nenhuma para o Kith.',
  'passkeys.notMade':
    'A chave de acesso não foi criada. Foi cancelado, demorou demais ou este aparelho não tem bloqueio de tela.',
  'passkeys.alreadyHere': 'Este aparelho já tem uma chave de acesso para a sua conta.',

  'totp.title': 'Verificação em duas etapas',
  'totp.off': 'A verificação em duas etapas está desativada',
  'totp.about':
    'Adicione um código de um aplicativo autenticador, para que só a senha não baste para entrar.',
  'totp.app': 'Aplicativo autenticador',
  'totp.on': 'Ativada',
  'totp.onDetail': 'Um código é pedido junto com a senha',
  'totp.setUp': 'Configurar as duas etapas',
  'totp.scan': 'Escaneie isto com um aplicativo autenticador.',
  'totp.qr': 'Código QR para um aplicativo autenticador',
  'totp.orType': 'Se o aplicativo está neste celular, abra-o por aqui ou informe esta chave:',
  'totp.openApp': 'Abrir o aplicativo',
  'totp.copyKey': 'Copiar chave',
  'totp.code': 'Código',
  'totp.firstCodeHint': 'Os seis dígitos que o aplicativo mostra agora para o Kith.',
  'totp.codeHint': 'Seis dígitos do seu aplicativo autenticador.',
  'totp.backupCode': 'Código de reserva',
  'totp.backupCodeHint': 'Um dos códigos que você guardou. Cada um funciona uma vez.',
  'totp.useBackupCode': 'Usar um código de reserva',
  'totp.useApp': 'Usar o código do aplicativo',
  'totp.switchOn': 'Ativar',
  'totp.switchOff': 'Desativar',
  'totp.switchOffTitle': 'Desativar a verificação em duas etapas?',
  'totp.switchOffText':
    'Só a senha vai bastar para entrar. Os códigos do aplicativo e os de reserva deixam de funcionar.',
  'totp.switchedOff': 'A verificação em duas etapas está desativada.',

  'backupCodes.title': 'Códigos de reserva',
  'backupCodes.left': 'Disponíveis: {count} de 10',
  'backupCodes.few': 'Acabando',
  'backupCodes.renew': 'Gerar novos códigos',
  'backupCodes.renewTitle': 'Gerar novos códigos de reserva?',
  'backupCodes.renewText': 'Você recebe dez códigos novos, e os atuais deixam de funcionar.',
  'backupCodes.text':
    'Se você perder o celular, cada um permite entrar uma vez, com a sua senha. Guarde-os fora do celular. Eles não são mostrados de novo.',
  'backupCodes.download': 'Baixar',
  'backupCodes.kept': 'Já guardei',
  'backupCodes.file': 'Códigos de reserva do Kith para {email} em {url}. Cada um funciona uma vez.',

  'confirm.title': 'Confirme que é você',
  'confirm.text': 'Isto exige ter entrado na conta há pouco. Continua assim que você confirmar.',
  'confirm.password': 'Sua senha atual',
  'confirm.action': 'Confirmar',
  'confirm.withPasskey': 'Usar uma chave de acesso',

  'signIn.withPasskey': 'Usar uma chave de acesso',
  'signIn.tooMany': 'Houve tentativas demais de entrar. Espere um pouco e tente de novo.',
  'signIn.waitMinutes': {
    one: 'Houve tentativas demais. Tente de novo em um minuto.',
    other: 'Houve tentativas demais. Tente de novo em {count} minutos.',
  },
  'signIn.waitHours': 'Houve tentativas demais. Tente de novo em {count} horas.',

  'refusal.confirmSignIn': 'Confirme que é você e depois tente de novo.',
  'refusal.signInDisabled': 'Esta conta foi desativada. Fale com quem administra este Kith.',
  'refusal.notYourPassword': 'Essa não é a sua senha.',
  'refusal.codeNeeded': 'Esta conta também precisa de um código do aplicativo autenticador.',
  'refusal.wrongCode': 'Esse código não está certo. Confira e tente de novo.',
  'refusal.codeUsed': 'Esse código já foi usado. Espere o aplicativo mostrar o próximo.',
  'refusal.totpUnreadable':
    'O segredo do servidor mudou, então ele não consegue conferir os códigos do aplicativo. Use um código de reserva e depois configure o aplicativo de novo.',
  'refusal.tooManyGuesses': 'Houve tentativas demais. Tente mais tarde.',
  'refusal.totpAlreadyOn':
    'A verificação em duas etapas já está ativada. Se você não tem códigos de reserva, gere novos.',
  'refusal.totpOff':
    'A verificação em duas etapas não está configurada. Feche isto e configure desde o começo.',
  'refusal.passkeysNeedDomain':
    'As chaves de acesso precisam de um nome de domínio, e este Kith está em um endereço IP. Quem o administra pode dar um nome a ele.',
  'refusal.passkeyUnknown':
    'O Kith não conhece essa chave de acesso. Ela pode ter sido removida. Use sua senha.',
  'refusal.passkeyOfAnother': 'Essa chave de acesso é de outra conta.',
  'refusal.passkeyFailed': 'Não foi possível conferir a chave de acesso, ou demorou demais. Tente de novo.',
  'refusal.passkeyGone': 'Essa chave de acesso foi removida.',
  'refusal.tooManyPasskeys': 'Uma conta pode ter {max} chaves de acesso. Remova uma primeiro.',

  'securityNotice.passwordChanged': 'Sua senha foi alterada',
  'securityNotice.passkeyAdded': 'Uma chave de acesso foi adicionada à sua conta',
  'securityNotice.passkeyRemoved': 'Uma chave de acesso foi removida da sua conta',
  'securityNotice.totpSwitchedOn': 'A verificação em duas etapas foi ativada',
  'securityNotice.totpSwitchedOff': 'A verificação em duas etapas foi desativada',
  'securityNotice.backupCodesRenewed': 'Novos códigos de reserva foram gerados para a sua conta',
  'securityNotice.backupCodeUsed': 'Um dos seus códigos de reserva foi usado',
  'securityNotice.secondFactorsRemoved':
    'Suas chaves de acesso e a verificação em duas etapas foram removidas',
  'securityNotice.codesGuessed': 'Sua senha foi usada com vários códigos errados',
  'securityNotice.ifNotYou':
    'Se não foi você, altere sua senha em Mais, Segurança, e avise quem administra este Kith.',
  'securityNotice.ifNotAsked': 'Se você não pediu isso, avise quem administra este Kith.',

  'audited.passwordChanged': 'Alterou a própria senha',
  'audited.passkeyAdded': 'Adicionou uma chave de acesso',
  'audited.passkeyRenamed': 'Renomeou uma chave de acesso',
  'audited.passkeyRemoved': 'Removeu uma chave de acesso',
  'audited.totpSwitchedOn': 'Ativou a verificação em duas etapas',
  'audited.totpSwitchedOff': 'Desativou a verificação em duas etapas',
  'audited.backupCodesRenewed': 'Gerou novos códigos de reserva',
  'audited.backupCodeUsed': 'Usou um código de reserva',
  'audited.secondFactorsRemoved': 'Removeu as chaves de acesso e a verificação em duas etapas',
};
