import type { appMessages as english } from '../en/app.ts';
import type { Translation } from '../translation.ts';

export const appMessages: Translation<typeof english> = {
  'app.name': 'Kith',
  'app.pageTitle': '{title} · Kith',
  'app.tagline': 'Un solo registro de salud, compartido entre quienes cuidan a alguien.',
  'app.disclaimer':
    'Kith anota y alerta. Nunca sugiere una dosis, y ningún profesional de salud ha revisado sus límites predeterminados. En una emergencia, llame a su número de emergencias.',
  'app.needsHttps': 'Kith necesita una dirección segura',
  'app.needsHttpsText':
    'Los navegadores guardan registros sin conexión solo en direcciones que empiezan con https. Pida la dirección https a quien administra este Kith.',
  'app.broken': 'Algo salió mal',
  'app.brokenTitle': 'No se pudo mostrar esta pantalla',
  'app.brokenText': 'Todo lo que guardó está a salvo y se sigue enviando.',
  'app.partMissing':
    'Esta parte de Kith aún no está en este dispositivo. Recargue cuando tenga conexión. Todo lo que guardó está a salvo.',
  'app.notFound': 'No se encontró',
  'app.notFoundTitle': 'No hay ninguna pantalla en esta dirección',
  'app.notFoundText': 'El enlace puede ser antiguo. Vuelva a Hoy.',
  'app.update': 'Hay una nueva versión de Kith.',

  'nav.main': 'Principal',
  'nav.today': 'Hoy',
  'nav.timeline': 'Diario',
  'nav.record': 'Anotar',
  'nav.team': 'Equipo',
  'nav.more': 'Más',

  'more.record': 'El registro',
  'more.team': 'En equipo',
  'more.field': 'Visitas y citas',
  'more.settings': 'Ajustes',
  'more.appearance': 'Apariencia',
  'theme.system': 'Automática',
  'theme.light': 'Clara',
  'theme.dark': 'Oscura',

  'action.add': 'Agregar',
  'action.back': 'Volver',
  'action.call': 'Llamar a {name}',
  'action.cancel': 'Cancelar',
  'action.close': 'Cerrar',
  'action.delete': 'Eliminar',
  'action.discard': 'Descartar',
  'action.earlier': 'Ver anteriores',
  'action.edit': 'Editar',
  'action.finish': 'Terminar',
  'action.notNow': 'Ahora no',
  'action.reload': 'Recargar',
  'action.restore': 'Restaurar',
  'action.review': 'Revisar',
  'action.save': 'Guardar',
  'action.saveChanges': 'Guardar cambios',
  'action.undo': 'Deshacer',
  'action.update': 'Actualizar',

  'field.left': { one: 'Queda {count} carácter', other: 'Quedan {count} caracteres' },
  'field.over': {
    one: 'Sobra {count} carácter. El límite es {max}.',
    other: 'Sobran {count} caracteres. El límite es {max}.',
  },

  'time.today': 'Hoy',
  'time.yesterday': 'Ayer',
  'time.tomorrow': 'Mañana',
  'time.moment': '{day}, {time}',
  'time.justNow': 'hace un momento',

  'failure.notSaved':
    'No se guardó. Este dispositivo no pudo almacenarlo y quizá no tenga espacio. Lo que escribió sigue aquí: libere espacio e intente de nuevo.',
  'failure.unexpected': 'No funcionó, y no se cambió nada. Intente de nuevo.',
  'failure.unreachable':
    'Esto necesita conexión, y no se pudo contactar al servidor. Intente de nuevo cuando tenga conexión.',
  'failure.signInAgain': 'Su sesión terminó. Inicie sesión de nuevo y vuelva a intentarlo.',
  'failure.tooLarge': 'Es demasiado grande para enviarlo.',
  'failure.serverFault': 'El servidor no pudo hacerlo. No se cambió nada. Intente de nuevo en un momento.',
};
