/** RFC 8187 leaves fewer characters as they are than `encodeURIComponent` does. */
const encoded = (name: string): string =>
  encodeURIComponent(name).replace(/['()*]/g, (mark) => `%${mark.charCodeAt(0).toString(16).toUpperCase()}`);

/** Whatever the content, a browser only ever saves this: with `nosniff` it is no page, script or style. */
export function asDownload(name: string, pieces: AsyncIterator<Uint8Array>, size?: number): Response {
  const body = new ReadableStream<Uint8Array>(
    {
      async pull(stream) {
        const { done, value } = await pieces.next();
        if (done) stream.close();
        else stream.enqueue(value);
      },
    },
    { highWaterMark: 0 },
  );
  const plain = name.replace(/[^\w .-]/g, '_');
  return new Response(body, {
    headers: {
      'content-type': 'application/octet-stream',
      'content-disposition': `attachment; filename="${plain}"; filename*=UTF-8''${encoded(name)}`,
      ...(size !== undefined && { 'content-length': String(size) }),
    },
  });
}
