/** A third of the documents, chosen by content hash, is never tuned or trained on; figures are reported on it. */
export const isSetAside = (sha256: string): boolean => Number.parseInt(sha256.slice(0, 8), 16) % 3 === 0;
