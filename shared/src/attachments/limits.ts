const megabyte = 2 ** 20;

export const attachmentLimits = {
  megabytes: 25,
  bytes: 25 * megabyte,
  perRecord: 20,
  /** A phone's 64-megapixel photo fits. Decoded, each pixel takes four bytes. */
  megapixels: 65,
  sidePixels: 20_000,
  /** Segments or boxes. A camera writes a few hundred at most, and millions would hold the server for a second. */
  headerParts: 10_000,
  /** One request of an upload: about a minute on the slowest link, and far below any proxy's limit. */
  pieceBytes: 256 * 1_024,
  thumbnailBytes: 128 * 1_024,
  thumbnailSidePixels: 640,
  nameCharacters: 120,
  cacheBytes: 100 * megabyte,
} as const;
