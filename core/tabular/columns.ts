import { type Table, tableError } from './table.ts';

const MAX_LISTED_COLUMNS = 40;

/** `Product Name`, `product_name` and ` PRODUCT-NAME ` are one name. */
export const looseName = (name: string): string =>
  name
    .normalize('NFKC')
    .toLowerCase()
    .replace(/[\s_\-\ufeff\u200b]+/g, '');

/** The position of the first of `names` that the table has. An exact spelling wins over a loose one. */
export function lookForColumn(table: Pick<Table, 'path' | 'columns'>, names: string | string[]): number | undefined {
  for (const name of [names].flat()) {
    const where = (test: (column: string) => boolean): number[] =>
      table.columns.flatMap((column, index) => (test(column) ? [index] : []));
    const exact = where((column) => column === name);
    const found = exact.length > 0 ? exact : where((column) => looseName(column) === looseName(name));
    if (found.length > 1) {
      const positions = found.map((index) => index + 1).join(' and ');
      throw tableError(table.path, 'column_ambiguous', `has "${name}" as columns ${positions}; rename all but one`);
    }
    if (found.length === 1) return found[0];
  }
  return undefined;
}

/** Like `lookForColumn`, but a missing column is an error that lists those that there are. */
export function findColumn(table: Pick<Table, 'path' | 'columns'>, names: string | string[]): number {
  const index = lookForColumn(table, names);
  if (index !== undefined) return index;
  const quoted = (name: string): string => JSON.stringify(name.length > 60 ? `${name.slice(0, 60)}…` : name);
  const more = table.columns.length - MAX_LISTED_COLUMNS;
  const listed =
    table.columns.slice(0, MAX_LISTED_COLUMNS).map(quoted).join(', ') + (more > 0 ? ` and ${more} more` : '');
  const wanted = [names].flat().map(quoted).join(' or ');
  throw tableError(table.path, 'column_missing', `has no column ${wanted}; its columns are ${listed || 'none'}`);
}

/** `name`, or `name_2` and so on where that is taken. */
export function freeName(name: string, taken: readonly string[]): string {
  let free = name;
  for (let n = 2; taken.includes(free); n++) free = `${name}_${n}`;
  return free;
}

/** The same where letter case tells no two names apart, as in Delta and in many file systems. */
export function freeNameInAnyCase(name: string, taken: readonly string[]): string {
  const lower = name.toLowerCase();
  return (
    name +
    freeName(
      lower,
      taken.map((each) => each.toLowerCase()),
    ).slice(lower.length)
  );
}

/** For formats in which every column needs a name of its own. */
export function distinctNames(columns: readonly string[]): string[] {
  const names = [...columns];
  for (const [index, name] of columns.entries()) {
    if (name === '' || columns.indexOf(name) < index) names[index] = freeName(name || `column_${index + 1}`, names);
  }
  return names;
}
