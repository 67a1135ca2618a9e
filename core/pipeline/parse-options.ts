import { z } from 'zod';

/** Raised when the parser's output changes. */
const PARSER_VERSION = 2;

const languageSchema = z
  .string()
  .regex(/^[a-z]{3}(_[a-z]+)*$/, "give one of Tesseract's language codes, such as eng, fra or chi_sim");

const ocrEngineSchema = z.enum(['tesseract', 'paddle'], 'give tesseract or paddle');
export type OcrEngineName = z.infer<typeof ocrEngineSchema>;

/** The pipeline file's `parse` section. */
export const parseOptionsSchema = z.strictObject({
  ocr: z.enum(['auto', 'pictures', 'always', 'never'], 'give auto, pictures, always or never').default('auto'),
  ocr_engine: ocrEngineSchema.optional(),
  ocr_model: z.string().min(1).optional(),
  ocr_languages: z.array(languageSchema).min(1).default(['eng']),
  max_file_mb: z.number().positive().max(2000).default(500),
  max_pages: z.int().positive().default(5000),
  max_page_megapixels: z.number().positive().default(150),
  max_page_seconds: z.number().positive().default(60),
  max_ocr_page_seconds: z.number().positive().default(300),
  max_memory_mb: z.int().min(64).default(2048),
});
export type ParseSettings = z.infer<typeof parseOptionsSchema>;

export const ocrEngineOf = (options: ParseSettings): OcrEngineName => options.ocr_engine ?? 'tesseract';

/** All that decides a parse's output, beside the bytes. A limit decides only whether there is a whole one. */
export function parseIdentity(options: ParseSettings): unknown {
  const { ocr, ocr_languages, ocr_engine, ocr_model = null } = options;
  const isDefault = ocrEngineOf(options) === 'tesseract';
  return { version: PARSER_VERSION, ocr, ...(isDefault ? { ocr_languages } : { ocr_engine, ocr_model }) };
}

/** The size past which a file is refused before it is read. */
export const maxFileBytes = (options: ParseSettings): number => options.max_file_mb * 2 ** 20;
