import type { Translation } from '../messages/translation.ts';
import type { gatewayMessages as english } from './en.ts';

export const gatewayMessages: Translation<typeof english> = {
  'gateway.otherSite': 'Esta solicitud vino de otro sitio. Kith está en {url}.',
  'gateway.urlTooLong': 'Una URL puede tener como máximo {max} caracteres.',
  'gateway.urlCharacters': 'La URL contiene un carácter NUL.',
  'gateway.tooLargeKb': 'El cuerpo de esta solicitud puede tener como máximo {max} KB.',
  'gateway.tooLargeMb': 'El cuerpo de esta solicitud puede tener como máximo {max} MB.',
  'gateway.cutOff': 'El cuerpo de la solicitud llegó incompleto.',
  'gateway.notJson': 'El cuerpo no es JSON.',
  'gateway.wrongType': 'Envíe el cuerpo como JSON, con Content-Type: application/json.',

  'rate.address': 'Demasiadas solicitudes desde esta dirección de red: el límite es {max} por minuto.',
  'rate.stranger':
    'Demasiadas solicitudes sin sesión desde esta dirección de red: el límite es {max} por minuto.',
  'rate.calls': 'Demasiadas solicitudes desde esta cuenta: el límite es {max} por minuto.',
  'rate.polls': 'Demasiadas solicitudes de sincronización desde esta cuenta: el límite es {max} por minuto.',
  'rate.today': 'Demasiadas primeras descargas de esta cuenta: el límite es {max} por minuto.',
  'rate.key': 'Demasiadas solicitudes con esta clave de API: el límite es {max} por minuto.',

  'guesses.accountHere':
    'Demasiados intentos fallidos para esta cuenta desde aquí: el límite es {max} en {minutes} minutos.',
  'guesses.account':
    'Demasiados intentos fallidos para esta cuenta: el límite es {max} en {minutes} minutos.',
  'guesses.address':
    'Demasiados inicios de sesión fallidos desde esta dirección de red: el límite es {max} en {minutes} minutos.',
  'guesses.link':
    'Se probaron desde aquí demasiados enlaces que no sirven: el límite es {max} en {minutes} minutos.',
  'guesses.key':
    'Demasiadas claves de API incorrectas desde esta dirección de red: el límite es {max} en {minutes} minutos.',
  'guesses.resetEmail':
    'Se pidieron demasiados enlaces para restablecer desde esta dirección de red: el límite es {max} en {minutes} minutos.',
  'guesses.waiting':
    'Hay demasiados inicios de sesión en espera desde esta dirección de red: el límite es {max}.',

  'wait.seconds': { one: 'Intente de nuevo en un segundo.', other: 'Intente de nuevo en {count} segundos.' },
  'wait.minutes': { one: 'Intente de nuevo en un minuto.', other: 'Intente de nuevo en {count} minutos.' },
  'failure.tryLater': 'El servidor recibió demasiadas solicitudes. No se cambió nada.',
};
