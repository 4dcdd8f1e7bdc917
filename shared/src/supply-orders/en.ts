export const supplyOrderMessages = {
  'supplyOrder.title': 'Supply order',
  'supplyOrder.plural': 'Orders',
  'supplyOrder.new': 'New order',
  'supplyOrder.add': 'Add an order',
  'supplyOrder.none': 'No orders yet. Photograph a pharmacy receipt, and Kith fills one in for you to check.',
  'supplyOrder.all': 'All orders',
  'supplyOrder.seller': 'Seller',
  'supplyOrder.orderedOn': 'Date',
  'supplyOrder.amount': 'Amount paid',
  'supplyOrder.notes': 'Notes',
  'supplyOrder.saved': 'Order saved',

  'receiptPhoto.title': 'Have the receipt?',
  'receiptPhoto.text': 'Lay it flat in good light and fill the picture with it. It is read on this device.',
  'receiptPhoto.label': 'The receipt',
  'receiptPhoto.fetching': 'Getting the receipt reader. This happens once, and takes up to 5 MB.',
  'receiptPhoto.reading': 'Reading the receipt…',
  'receiptPhoto.stop': 'Stop, and type it in',
  'receiptPhoto.read': 'Check what was read against the receipt, then save.',
  'receiptPhoto.partly':
    'Only part of the receipt could be read. Check that part, and fill in the rest yourself.',
  'receiptPhoto.unreadable':
    'Kith could not read this receipt. Fill in the order yourself, and the photo is saved with it.',
  'receiptPhoto.noReader':
    'The receipt reader needs a connection the first time. Fill in the order yourself, and the photo is saved with it.',
  'receiptPhoto.again': 'Try reading it again',
};
