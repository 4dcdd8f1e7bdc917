import type { Translation } from '../messages/translation.ts';
import type { channelMessages as english } from './en.ts';

export const channelMessages: Translation<typeof english> = {
  'channels.checking': 'Consultando al servidor…',
  'channels.offline': 'Configurar esto necesita conexión.',
  'channels.notSetUp': 'No está configurado en este servidor. Consulte a quien lo administra.',
  'channels.testText': 'Esta es la prueba que pidió en {url}. Los mensajes de Kith le llegan aquí.',
  'channels.notSent': 'La prueba no se envió. {problem}.',

  'telegram.title': 'Telegram',
  'telegram.about': 'Reciba alertas y responda cuestionarios en un chat con el bot de Kith.',
  'telegram.linkedTo': 'Vinculado a {name}',
  'telegram.switch': 'Enviar mis notificaciones a Telegram',
  'telegram.link': 'Vincular Telegram',
  'telegram.unlink': 'Desvincular',
  'telegram.sendTest': 'Enviar un mensaje de prueba',
  'telegram.steps': 'Abra Telegram y toque Iniciar. Esto se cierra solo cuando el chat quede vinculado.',
  'telegram.open': 'Abrir Telegram',
  'telegram.elsewhere': '¿Tiene Telegram en otro teléfono? Escanee esto con él, o envíe el código a @{bot}.',
  'telegram.qr': 'Código QR del enlace al bot',
  'telegram.codeLasts':
    'El código sirve una vez, durante {minutes} minutos. Quien lo use recibe sus notificaciones, así que no lo comparta.',
  'telegram.privacy': 'Telegram puede leer lo que se envía a un bot, y lo guarda en el chat.',
  'telegram.expired': 'El código venció. Cierre esto y vincule de nuevo para obtener otro.',
  'telegram.linked': 'Telegram está vinculado.',
  'telegram.unlinked': 'Telegram está desvinculado.',
  'telegram.testSent': 'Enviado. Mire en Telegram.',
  'telegram.botDown': 'El bot no se puede vincular en este momento. {problem}.',

  'email.title': 'Correo',
  'email.to': 'Se envía a {address}',
  'email.sendTest': 'Enviar un correo de prueba',
  'email.switch': 'Enviar mis notificaciones por correo',
  'email.testSent': 'Enviado. Si no llega, mire en la carpeta de spam.',

  'refusal.notSetUp': 'Esto no está configurado en este servidor.',
  'refusal.notSent': 'La prueba no se envió.',
  'refusal.botDown': 'El bot no se puede vincular en este momento.',
  'refusal.chatNotLinked':
    'No hay ningún chat de Telegram vinculado. Si bloqueó el bot, desbloquéelo y vincule de nuevo.',
  'refusal.tooManyTests': 'Ya son suficientes pruebas por una hora. Intente más tarde.',

  'email.test': 'Una prueba de Kith',
  'email.open': 'Ábralo en Kith:\n{link}',
  'email.acknowledge': 'Abra Kith para decirle al equipo que ya vio esto:\n{link}',
  'email.footer': 'Usted activó estos correos, y puede desactivarlos en {link}',

  'bot.howToLink':
    'Este chat no está vinculado a Kith. En la aplicación, abra Más, luego Notificaciones, y toque Vincular Telegram.',
  'bot.privateOnly': 'Kith solo se puede vincular en un chat privado con este bot.',
  'bot.wrongCode': 'Ese código es incorrecto, ya se usó o venció. Obtenga otro en Kith, en Notificaciones.',
  'bot.tooManyGuesses': 'Son demasiados intentos. Espere 15 minutos y luego obtenga otro código en Kith.',
  'bot.linked': 'Este chat quedó vinculado a la cuenta de Kith de {name}. Envíe /stop para desvincularlo.',
  'bot.alreadyLinked':
    'Este chat ya está vinculado a la cuenta de Kith de {name}. Para vincular otra, envíe primero /stop.',
  'bot.unlinked':
    'Este chat está desvinculado, y Kith no le enviará nada más. Su buzón en la aplicación sigue recibiendo todo.',
  'bot.help':
    'Nadie lee lo que usted escribe aquí. Este bot solo le trae sus notificaciones y cuestionarios. Para comunicarse con el equipo, abra {url}\n\nEnvíe /stop para desvincular este chat.',
  'bot.unavailable': 'Esto ya no está disponible para usted.',
  'bot.fault': 'Kith no pudo hacerlo en este momento. Intente de nuevo, o use la aplicación.',

  'bot.show': 'Ver los detalles',
  'bot.start': 'Responder aquí',
  'bot.yes': 'Sí',
  'bot.no': 'No',
  'bot.today': 'Hoy',
  'bot.yesterday': 'Ayer',
  'bot.back': '‹ Volver',
  'bot.skip': 'Omitir',
  'bot.done': 'Listo',
  'bot.skipped': '(omitida)',
  'bot.hint.multipleChoice': 'Toque todas las que correspondan, y luego Listo.',
  'bot.hint.number': 'Escriba un número de {min} a {max}{unit}.',
  'bot.hint.whole': 'Escriba un número entero de {min} a {max}{unit}.',
  'bot.hint.text': 'Escriba su respuesta.',
  'bot.hint.date': 'Toque un día, o escriba una fecha como 14 de marzo de 2026.',
  'bot.useButtons': 'Responda esta con los botones.',
  'bot.onlyText': 'Aquí solo se puede guardar texto escrito.',
  'bot.badDate': 'Kith no puede leer esa fecha. Escriba el día, el nombre del mes y el año.',
  'bot.askedLongAgo':
    'Esto se preguntó hace un tiempo, así que su mensaje no se tomó como respuesta. Si quiere, responda ahora.',
  'bot.saved': 'Gracias. Sus respuestas están guardadas.',
  'bot.notSaved': 'No se pudieron guardar sus respuestas. {problem}',
  'bot.answeredBy': '{name} ya respondió este, así que no hay nada más que hacer. Gracias.',
  'bot.answeredByYou': 'Usted ya respondió este, y esas respuestas están guardadas. Gracias.',
};
