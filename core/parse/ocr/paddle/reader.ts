import type { OcrLine, OcrReader, OcrWord } from '../engine.ts';
import type { GreyImage } from '../image/grey.ts';
import { cutStrip, partOfStrip, resize, type Strip } from '../image/resample.ts';
import { detectLines } from './detect.ts';
import { type ChannelScaling, damagedModel, loadModel, readAlphabet } from './model.ts';

// biome-ignore format: a table
const DETECTOR_SCALING: ChannelScaling = [[0.485, 0.229], [0.456, 0.224], [0.406, 0.225]];
const RECOGNIZER_SCALING: ChannelScaling = Array.from({ length: 3 }, () => [0.5, 0.5]);
/** The recogniser's input, in pixels. */
const LINE = { height: 48, minWidth: 16, maxWidth: 4000 };
/** How far a word reaches beyond the middles of its outer characters, in the strip's heights. */
const HALF_CHARACTER = 0.4;

/** The recogniser often finds a space less likely than nothing at all, above all beside a sign. */
const MIN_SPACE_PROBABILITY = 0.1;
/** A page with fewer Chinese characters than this in sure words has none. */
const HAN = { minCount: 4, sure: 0.9 };

interface Character {
  text: string;
  probability: number;
  /** Where it stands, as a share of the line's length. */
  position: number;
}

/** The recogniser gives each narrow slice of a line a probability for each character, or for none: the first. */
function slicesToCharacters(values: Float32Array, classes: string[]): Character[] {
  const slices = values.length / classes.length;
  const characters: Character[] = [];
  for (let slice = 0, previous = 0; slice < slices; slice++) {
    const row = values.subarray(slice * classes.length, (slice + 1) * classes.length);
    let best = 0;
    for (let i = 1; i < row.length && (row[best] ?? 0) <= 0.5; i++) if ((row[i] ?? 0) > (row[best] ?? 0)) best = i;
    const [probability, last] = [row[best] ?? 0, characters.at(-1)];
    if (best > 0 && best !== previous)
      characters.push({ text: classes[best] ?? '', probability, position: (slice + 0.5) / slices });
    else if (best > 0 && last) last.probability = Math.max(last.probability, probability);
    else if (last && last.text !== ' ' && (row.at(-1) ?? 0) > MIN_SPACE_PROBABILITY)
      characters.push({ text: ' ', probability, position: (slice + 0.5) / slices });
    previous = best;
  }
  return characters;
}

function charactersToWords(characters: Character[], strip: Strip): OcrLine {
  const words: Character[][] = [[]];
  for (const character of characters) {
    if (character.text.trim() === '') words.push([]);
    else words.at(-1)?.push(character);
  }
  const reach = (HALF_CHARACTER * (strip.bottom - strip.top)) / (strip.right - strip.left);
  const spelled = words.filter((word) => word.length > 0);
  return spelled.map((word, i) => {
    const [first, last] = [word[0]?.position ?? 0, word.at(-1)?.position ?? 1];
    const [before = -Infinity, after = Infinity] = [spelled[i - 1]?.at(-1)?.position, spelled[i + 1]?.[0]?.position];
    return {
      text: word.map(({ text }) => text).join(''),
      confidence: Math.min(...word.map(({ probability }) => probability)),
      ...partOfStrip(
        strip,
        Math.max(0, first - reach, (before + first) / 2),
        Math.min(1, last + reach, (last + after) / 2),
      ),
    };
  });
}

/** The recogniser knows thousands of Chinese characters, and finds them in asterisks, logos and blots. */
function dropStrayHan(lines: OcrLine[]): OcrLine[] {
  const sureText = lines.flatMap((line) =>
    line.flatMap(({ text, confidence }) => (confidence >= HAN.sure ? text : [])),
  );
  if ((sureText.join('').match(/\p{sc=Han}/gu)?.length ?? 0) >= HAN.minCount) return lines;
  const isStray = ({ text, confidence }: OcrWord): boolean =>
    confidence < HAN.sure && /^(?=.*\p{sc=Han})[\p{sc=Han}\p{P}]+$/u.test(text);
  return lines.map((line) => line.filter((word) => !isStray(word)));
}

export async function startPaddle([
  detectorFile = '',
  recognizerFile = '',
  alphabetFile,
]: string[]): Promise<OcrReader> {
  const detector = await loadModel(detectorFile, DETECTOR_SCALING);
  const recognizer = await loadModel(recognizerFile, RECOGNIZER_SCALING);
  const alphabet = recognizer.alphabet ?? (alphabetFile ? await readAlphabet(alphabetFile) : undefined);
  if (!alphabet) throw damagedModel(recognizerFile, 'it lists no characters, and its inference.yml is not beside it');
  const classes = ['', ...alphabet, ' '];

  async function readLine(page: GreyImage, strip: Strip): Promise<OcrLine> {
    const line = cutStrip(page, strip);
    const width = Math.min(LINE.maxWidth, Math.max(LINE.minWidth, (line.width * LINE.height) / line.height));
    const { values, shape } = await recognizer.run(resize(line, width, LINE.height));
    if (shape.at(-1) !== classes.length)
      throw damagedModel(recognizerFile, `its alphabet of ${alphabet?.length} characters is another model's`);
    return charactersToWords(slicesToCharacters(values, classes), strip);
  }

  return {
    async read(page, textHeight) {
      const lines: OcrLine[] = [];
      for (const strip of await detectLines(detector, page, textHeight)) lines.push(await readLine(page, strip));
      return dropStrayHan(lines);
    },
    close: async () => void (await Promise.all([detector.close(), recognizer.close()])),
  };
}
