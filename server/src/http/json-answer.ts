const texts = new WeakMap<Response, string>();

/** An answer whose text stays at hand. Reading it back out of a `Response` copies it three times. */
export function jsonAnswer(text: string, headers = new Headers()): Response {
  headers.set('content-type', 'application/json');
  headers.set('content-length', String(Buffer.byteLength(text)));
  const answer = new Response(text, { headers });
  texts.set(answer, text);
  return answer;
}

export async function bytesOf(answer: Response): Promise<Uint8Array<ArrayBuffer>> {
  const text = texts.get(answer);
  return text === undefined ? new Uint8Array(await answer.arrayBuffer()) : Buffer.from(text);
}
