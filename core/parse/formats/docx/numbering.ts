// Word stores no clause numbers: it counts them as it shows the text.
import { formatListNumber } from '../flow/list-numbers.ts';
import { childAt, childrenNamed, isOn, valueAt, type XmlElement } from './xml.ts';

const MAX_LEVEL = 8;

export class WordNumbering {
  private readonly lists: Map<string | undefined, XmlElement>;
  private readonly definitions: Map<string | undefined, XmlElement>;
  /** By definition, since the lists that share one count on from each other: the last number at each level. */
  private readonly counts = new Map<XmlElement | undefined, number[]>();
  private readonly begun = new Set<string>();

  constructor(part: XmlElement | undefined) {
    this.lists = new Map(childrenNamed(part, 'num').map((list) => [list.attributes.numId, list]));
    this.definitions = new Map(childrenNamed(part, 'abstractNum').map((one) => [one.attributes.abstractNumId, one]));
  }

  private definitionOf(list: XmlElement): XmlElement | undefined {
    const own = this.definitions.get(valueAt(list, 'abstractNumId'));
    const link = valueAt(own, 'numStyleLink');
    return link === undefined ? own : [...this.definitions.values()].find((one) => valueAt(one, 'styleLink') === link);
  }

  /** Counts a paragraph, and gives its label: "2.1", "(a)" or a bullet. */
  next(listId: string, levelNumber: number): string {
    const list = this.lists.get(listId);
    if (!list || !(levelNumber >= 0 && levelNumber <= MAX_LEVEL)) return '';
    const definition = this.definitionOf(list);
    const at = (parent: XmlElement | undefined, name: string, depth: number): XmlElement | undefined =>
      childrenNamed(parent, name).find(({ attributes }) => Number(attributes.ilvl) === depth);
    const levelAt = (depth: number): XmlElement | undefined =>
      childAt(at(list, 'lvlOverride', depth), 'lvl') ?? at(definition, 'lvl', depth);
    const startAt = (depth: number): number => Number(valueAt(levelAt(depth), 'start') ?? 1);
    const previous = this.counts.get(definition) ?? [];
    const counts = Array.from({ length: levelNumber }, (_, depth) => previous[depth] ?? startAt(depth));
    const key = `${listId} ${levelNumber}`;
    const restart = this.begun.has(key) ? undefined : valueAt(at(list, 'lvlOverride', levelNumber), 'startOverride');
    counts.push(restart === undefined ? (previous[levelNumber] ?? startAt(levelNumber) - 1) + 1 : Number(restart));
    this.begun.add(key);
    this.counts.set(definition, counts);
    const level = levelAt(levelNumber);
    if (valueAt(level, 'numFmt') === 'bullet') return '•';
    return (valueAt(level, 'lvlText') ?? '').replace(/%(\d)/g, (_, digit: string) => {
      const format = isOn(childAt(level, 'isLgl')) ? undefined : valueAt(levelAt(Number(digit) - 1), 'numFmt');
      return formatListNumber(counts[Number(digit) - 1] ?? 1, format ?? 'decimal');
    });
  }
}
