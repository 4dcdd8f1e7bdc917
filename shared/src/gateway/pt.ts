import type { Translation } from '../messages/translation.ts';
import type { gatewayMessages as english } from './en.ts';

export const gatewayMessages: Translation<typeof english> = {
  'gateway.otherSite': 'Esta solicitação veio de outro site. O Kith fica em {url}.',
  'gateway.urlTooLong': 'Uma URL pode ter no máximo {max} caracteres.',
  'gateway.urlCharacters': 'A URL contém um caractere NUL.',
  'gateway.tooLargeKb': 'O corpo desta solicitação pode ter no máximo {max} KB.',
  'gateway.tooLargeMb': 'O corpo desta solicitação pode ter no máximo {max} MB.',
  'gateway.cutOff': 'O corpo da solicitação chegou incompleto.',
  'gateway.notJson': 'O corpo não é JSON.',
  'gateway.wrongType': 'Envie o corpo como JSON, com Content-Type: application/json.',

  'rate.address': 'Solicitações demais deste endereço de rede: o limite é {max} por minuto.',
  'rate.stranger': 'Solicitações demais sem sessão deste endereço de rede: o limite é {max} por minuto.',
  'rate.calls': 'Solicitações demais desta conta: o limite é {max} por minuto.',
  'rate.polls': 'Solicitações de sincronização demais desta conta: o limite é {max} por minuto.',
  'rate.today': 'Primeiros downloads demais desta conta: o limite é {max} por minuto.',
  'rate.key': 'Solicitações demais com esta chave de API: o limite é {max} por minuto.',

  'guesses.accountHere':
    'Tentativas erradas demais para esta conta a partir daqui: o limite é {max} em {minutes} minutos.',
  'guesses.account': 'Tentativas erradas demais para esta conta: o limite é {max} em {minutes} minutos.',
  'guesses.address':
    'Falhas demais ao entrar a partir deste endereço de rede: o limite é {max} em {minutes} minutos.',
  'guesses.link':
    'Foram tentados daqui links demais que não funcionam: o limite é {max} em {minutes} minutos.',
  'guesses.key':
    'Chaves de API erradas demais deste endereço de rede: o limite é {max} em {minutes} minutos.',
  'guesses.resetEmail':
    'Foram pedidos links de redefinição demais deste endereço de rede: o limite é {max} em {minutes} minutos.',
  'guesses.waiting': 'Há tentativas de entrar demais em espera deste endereço de rede: o limite é {max}.',

  'wait.seconds': { one: 'Tente de novo em um segundo.', other: 'Tente de novo em {count} segundos.' },
  'wait.minutes': { one: 'Tente de novo em um minuto.', other: 'Tente de novo em {count} minutos.' },
  'failure.tryLater': 'O servidor recebeu solicitações demais. Nada foi alterado.',
};
