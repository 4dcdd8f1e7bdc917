export const installedMessages = {
  'install.title': 'Install Kith',
  'install.why': 'It opens from your home screen with one tap, even with no signal.',
  'install.action': 'Install',
  'install.showHow': 'Show me how',
  'install.decline': 'No, thanks',
  'install.declined': 'You can install Kith later, from More.',
  'install.done': 'Kith is installed',
  'install.doneText': 'Open it from your home screen, or from your list of apps.',
  'install.ios.share': 'Tap Share in the browser’s toolbar or menu. It is a square with an arrow.',
  'install.ios.add': 'Scroll down, and tap Add to Home Screen.',
  'install.ios.open': 'Open Kith from your Home Screen, and sign in there.',
  'install.ios.unsent':
    'Some entries have not been sent yet, and they stay in this browser. Send them before you move to the installed app.',
  'install.menu':
    'Open your browser’s menu, and choose Install, Add to Home screen or Add to Dock. If it has none of these, Kith works just as well in a tab.',
  'install.whom': 'Who is this for?',
  'update.formFirst': 'Save or leave this form first, so that nothing you have typed is lost.',
};
