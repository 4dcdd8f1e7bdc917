export const cardMessages = {
  'qrCard.title': 'QR card',
  'qrCard.hint': 'Show or print a code that opens this record',
  'qrCard.code': 'The card’s QR code',
  'qrCard.caption': 'Scan with Kith',
  'qrCard.private':
    'The code holds no name and nothing from the record. It opens the record only for someone who is already in the team.',
  'qrCard.initials': 'Put initials on the card, to tell it from others',
  'qrCard.print': 'Print the card',
  'qrCard.born': 'Born {date}',
  'qrCard.open': 'Open the record',
  'qrCard.visit': 'Start a visit',
  'qrCard.unknown': 'This card opens nothing for you',
  'qrCard.unknownText':
    'A card works only for the members of that person’s team. If you have just joined one, connect so that this device can catch up.',

  'cardScan.title': 'Scan a card',
  'cardScan.picture': 'What the camera sees',
  'cardScan.starting': 'Starting the camera…',
  'cardScan.looking': 'Point the camera at the card’s code.',
  'cardScan.denied':
    'Kith is not allowed to use the camera. You can allow it in your browser’s settings for this site, or use one of the ways below.',
  'cardScan.absent': 'No camera was found on this device. Use one of the ways below.',
  'cardScan.failed': 'The camera is not working, perhaps because another app is using it.',
  'cardScan.retry': 'Try the camera again',
  'cardScan.foreign': 'That code is not a card from this Kith, so it was not opened.',
  'cardScan.noCode': 'No code was found in that picture. Try one that is closer and sharper.',
  'cardScan.notPicture': 'That file is not a picture that this browser can open.',
  'cardScan.choose': 'Use a picture of the code',
  'cardScan.byName': 'Or find them by name',
};
