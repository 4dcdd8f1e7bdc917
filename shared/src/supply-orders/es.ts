import type { Translation } from '../messages/translation.ts';
import type { supplyOrderMessages as english } from './en.ts';

export const supplyOrderMessages: Translation<typeof english> = {
  'supplyOrder.title': 'Pedido de insumos',
  'supplyOrder.plural': 'Pedidos',
  'supplyOrder.new': 'Nuevo pedido',
  'supplyOrder.add': 'Agregar un pedido',
  'supplyOrder.none':
    'Aún no hay pedidos. Tome una foto de un recibo de farmacia, y Kith llena uno para que usted lo revise.',
  'supplyOrder.all': 'Todos los pedidos',
  'supplyOrder.seller': 'Vendedor',
  'supplyOrder.orderedOn': 'Fecha',
  'supplyOrder.amount': 'Monto pagado',
  'supplyOrder.notes': 'Notas',
  'supplyOrder.saved': 'Pedido guardado',

  'receiptPhoto.title': '¿Tiene el recibo?',
  'receiptPhoto.text': 'Póngalo plano y con buena luz, y que llene la foto. Se lee en este dispositivo.',
  'receiptPhoto.label': 'El recibo',
  'receiptPhoto.fetching': 'Descargando el lector de recibos. Ocurre una sola vez, y usa hasta 5 MB.',
  'receiptPhoto.reading': 'Leyendo el recibo…',
  'receiptPhoto.stop': 'Detener y escribirlo',
  'receiptPhoto.read': 'Compare lo leído con el recibo, y luego guarde.',
  'receiptPhoto.partly': 'Solo se pudo leer parte del recibo. Revise esa parte, y complete usted el resto.',
  'receiptPhoto.unreadable':
    'Kith no pudo leer este recibo. Complete usted el pedido, y la foto se guarda con él.',
  'receiptPhoto.noReader':
    'El lector de recibos necesita conexión la primera vez. Complete usted el pedido, y la foto se guarda con él.',
  'receiptPhoto.again': 'Intentar leerlo de nuevo',
};
