import type { Translation } from '../messages/translation.ts';
import type { supplyOrderMessages as english } from './en.ts';

export const supplyOrderMessages: Translation<typeof english> = {
  'supplyOrder.title': 'Pedido de insumos',
  'supplyOrder.plural': 'Pedidos',
  'supplyOrder.new': 'Novo pedido',
  'supplyOrder.add': 'Adicionar um pedido',
  'supplyOrder.none':
    'Nenhum pedido ainda. Fotografe um recibo de farmácia, e o Kith preenche um para você conferir.',
  'supplyOrder.all': 'Todos os pedidos',
  'supplyOrder.seller': 'Vendedor',
  'supplyOrder.orderedOn': 'Data',
  'supplyOrder.amount': 'Valor pago',
  'supplyOrder.notes': 'Notas',
  'supplyOrder.saved': 'Pedido salvo',

  'receiptPhoto.title': 'Tem o recibo?',
  'receiptPhoto.text': 'Deixe-o esticado, com boa luz, ocupando a foto toda. Ele é lido neste aparelho.',
  'receiptPhoto.label': 'O recibo',
  'receiptPhoto.fetching': 'Baixando o leitor de recibos. Isso acontece uma só vez, e usa até 5 MB.',
  'receiptPhoto.reading': 'Lendo o recibo…',
  'receiptPhoto.stop': 'Parar e digitar',
  'receiptPhoto.read': 'Confira o que foi lido com o recibo, e depois salve.',
  'receiptPhoto.partly': 'Só foi possível ler parte do recibo. Confira essa parte, e preencha o resto.',
  'receiptPhoto.unreadable':
    'O Kith não conseguiu ler este recibo. Preencha o pedido, e a foto é salva com ele.',
  'receiptPhoto.noReader':
    'O leitor de recibos precisa de conexão na primeira vez. Preencha o pedido, e a foto é salva com ele.',
  'receiptPhoto.again': 'Tentar ler de novo',
};
