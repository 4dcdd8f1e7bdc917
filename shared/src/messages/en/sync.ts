export const syncMessages = {
  'sync.title': 'Sync',
  'sync.chip': 'Sync: {state}',
  'sync.unsent': 'Not sent yet',
  'sync.upToDate': 'Up to date',
  'sync.checking': 'Checking for changes',
  'sync.paused': 'Not syncing',
  'sync.toCheck': '{count} to check',
  'sync.waitingCount': '{count} waiting',
  'sync.lastContact': 'Last heard from the server {age}',
  'sync.downloading': 'Downloading: {count} records so far',
  'sync.bulkReason': 'It is sent a little at a time, and new entries go first.',
  'sync.sending': 'Sending: {done} of {total}',
  'sync.now': 'Sync now',
  'sync.attention': 'Needs attention',
  'sync.waiting': 'Waiting',
  'sync.noneWaiting': 'Nothing is waiting. What you save without a signal stays here until it is sent.',
  'sync.sent': 'Recently sent',
  'sync.showMore': 'Show more ({count} left)',
  'sync.entry': 'Entry',
  'sync.blockedReason': 'It needs an earlier entry that was refused. It goes when that one does.',
  'sync.heldReason': 'It is over a day old, so it waits for you to check it.',
  'sync.fix': 'Fix and resend',
  'sync.resend': 'Resend',
  'sync.alreadySaved':
    'It seems to be in the record already. Look in the timeline, and discard this copy if it is.',
  'sync.saveSeparately': 'Save as a separate entry',
  'sync.retry': 'Retry',
  'sync.sendAnyway': 'Send it',
  'sync.discardAll': 'Discard all',
  'sync.discardTitle': { one: 'Discard this entry?', other: 'Discard {count} entries?' },
  'sync.discardText': 'This device may hold the only copy. Discarding cannot be undone.',
  'sync.toastSent': { one: '{count} entry sent.', other: '{count} entries sent.' },
  'sync.toastRefused': { one: '{count} entry was refused.', other: '{count} entries were refused.' },
  'sync.lapsed':
    'Your sign-in has ended. You can go on recording: everything is kept, and is sent when you sign in.',
  'sync.clockAhead':
    'This device’s clock is about {span} ahead. Entries are kept, but their times will be wrong until you correct it.',
  'sync.clockBehind':
    'This device’s clock is about {span} behind. Entries are kept, but their times will be wrong until you correct it.',
  'sync.storageFailing':
    'This device cannot store new records from the team, and may be out of space. What you have saved is safe. Free some space.',
  'sync.firstDownload': 'Getting your records',
  'sync.firstDownloadText': 'The first download needs a connection. After it, Kith works without one.',
  'sync.historyComing':
    'Today is here. Until the older entries have downloaded, new entries and alerts take longer to show, and totals and supplies may be wrong.',
  'sync.historyProgress': '{done} of {total} records',
  'sync.incomplete': 'This device does not have the whole record yet, so readings and alerts may be missing.',
  'sync.downloadedSoFar': {
    one: '1 record has been downloaded.',
    other: '{count} records have been downloaded.',
  },
  'sync.hidden': 'History is hidden',
  'sync.hiddenTitle': 'This device has been out of touch for too long',
  'sync.hiddenText':
    'To keep it private, the history is hidden until you are online and signed in. You can still record, and nothing is lost.',

  'connection.good': 'Good connection',
  'connection.poor': 'Poor connection',
  'connection.offline': 'Offline',

  'retry.turnedAway': 'The server would not take this entry. It will be tried again.',
  'retry.awaitingRecord':
    'It waits for the entry that it belongs to, which another device has to send again.',
  'retry.awaitingSeat': 'It waits until you are in this person’s team again.',

  'sync.restoredTitle': 'The server was restored from a backup',
  'sync.restoredRecord':
    'Some entries belong to ones that the server lost. Ask whoever made those to open Kith and sign in.',
  'sync.restoredSeat':
    'The server does not have you in a team. Ask a carer to open Kith, sign in and invite you again.',
  'sync.restoredSafe':
    'Your entries are safe here, and go by themselves. Any that still cannot go {days} days after the restore will be shown as refused.',

  'storage.title': 'On this device',
  'storage.used': 'Space used',
  'storage.kept': 'Will the browser keep it?',
  'storage.keptYes': 'Yes, even when space runs low.',
  'storage.keptNo':
    'It may clear Kith’s data when space runs low. Adding Kith to the home screen usually prevents that.',
  'storage.askToKeep': 'Ask it to keep',
  'storage.refused': 'The browser said no. Add Kith to the home screen and ask again.',
  'storage.copy': 'Copy of the record',
  'storage.opfs': 'Stored for offline use.',
  'storage.indexedDb': 'Stored for offline use, in this browser’s slower storage.',
  'storage.memory': 'It could not be stored, so it is downloaded each time. What you save is still kept.',
  'storage.downloadAgain': 'Download again',
  'storage.downloadingAgain': 'Downloading a fresh copy. Unsent entries are not touched.',

  'mutation.any.edit': '{kind}: change',
  'mutation.any.delete': '{kind}: deletion',
  'mutation.any.restore': '{kind}: restored',
  'mutation.conflict.resolve': 'Choice between two versions',
};
