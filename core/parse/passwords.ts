/** One on each line of GOLDLEAF_PDF_PASSWORD. */
export const passwordsFromEnv = (): string[] => (process.env.GOLDLEAF_PDF_PASSWORD ?? '').split('\n').filter(Boolean);
