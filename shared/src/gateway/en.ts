export const gatewayMessages = {
  'gateway.otherSite': 'This request came from another site. Kith is at {url}.',
  'gateway.urlTooLong': 'A URL can be at most {max} characters long.',
  'gateway.urlCharacters': 'The URL holds a NUL character.',
  'gateway.tooLargeKb': 'This request’s body can be at most {max} KB.',
  'gateway.tooLargeMb': 'This request’s body can be at most {max} MB.',
  'gateway.cutOff': 'The request’s body was cut off.',
  'gateway.notJson': 'The body is not JSON.',
  'gateway.wrongType': 'Send the body as JSON, with Content-Type: application/json.',

  'rate.address': 'Too many requests from this network address: the limit is {max} a minute.',
  'rate.stranger':
    'Too many requests without a sign-in from this network address: the limit is {max} a minute.',
  'rate.calls': 'Too many requests from this account: the limit is {max} a minute.',
  'rate.polls': 'Too many sync requests from this account: the limit is {max} a minute.',
  'rate.today': 'Too many first downloads by this account: the limit is {max} a minute.',
  'rate.key': 'Too many requests with this API key: the limit is {max} a minute.',

  'guesses.accountHere':
    'Too many wrong tries for this account from here: the limit is {max} in {minutes} minutes.',
  'guesses.account': 'Too many wrong tries for this account: the limit is {max} in {minutes} minutes.',
  'guesses.address':
    'Too many failed sign-ins from this network address: the limit is {max} in {minutes} minutes.',
  'guesses.link':
    'Too many links that do not work were tried from here: the limit is {max} in {minutes} minutes.',
  'guesses.key':
    'Too many wrong API keys from this network address: the limit is {max} in {minutes} minutes.',
  'guesses.resetEmail':
    'Too many reset links were asked for from this network address: the limit is {max} in {minutes} minutes.',
  'guesses.waiting': 'Too many sign-ins from this network address are waiting: the limit is {max}.',

  'wait.seconds': { one: 'Try again in a second.', other: 'Try again in {count} seconds.' },
  'wait.minutes': { one: 'Try again in a minute.', other: 'Try again in {count} minutes.' },
  'failure.tryLater': 'The server has had too many requests. Nothing was changed.',
};
