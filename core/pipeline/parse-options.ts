import { z } from 'zod';

/** Raised when the parser's output changes. */
const PARSER_VERSION = 1;

const languageSchema = z
  .string()
  .regex(/^[a-z]{3}(_[a-z]+)*$/, "give one of Tesseract's language codes, such as eng, fra or chi_sim");

/** The pipeline file's `parse` section. */
export const parseOptionsSchema = z.strictObject({
  ocr: z.enum(['auto', 'pictures', 'always', 'never'], 'give auto, pictures, always or never').default('auto'),
  ocr_languages: z.array(languageSchema).min(1).default(['eng']),
  max_file_mb: z.number().positive().max(2000).default(500),
  max_pages: z.int().positive().default(5000),
  max_page_megapixels: z.number().positive().default(150),
  max_page_seconds: z.number().positive().default(60),
  max_ocr_page_seconds: z.number().positive().default(300),
  max_memory_mb: z.int().min(64).default(2048),
});
export type ParseSettings = z.infer<typeof parseOptionsSchema>;

/** All that decides a parse's output, beside the bytes. A limit decides only whether there is a whole one. */
export const parseIdentity = ({ ocr, ocr_languages }: ParseSettings): unknown => ({
  version: PARSER_VERSION,
  ocr,
  ocr_languages,
});

/** The size past which a file is refused before it is read. */
export const maxFileBytes = (options: ParseSettings): number => options.max_file_mb * 2 ** 20;
