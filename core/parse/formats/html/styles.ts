// As much of CSS as decides whether text shows, and how prominent it is.

export type Declarations = Map<string, string>;

export interface HtmlTag {
  name: string;
  attributes: Record<string, string>;
}

/** Rules by their one selector: `p`, `.note`, `p.note` or `#top`. Others are not applied. */
export type StyleSheet = Map<string, Declarations>;

function parseDeclarations(css: string): [string, string][] {
  return css.split(';').flatMap((declaration): [string, string][] => {
    const [name = '', value] = declaration.toLowerCase().split(':', 2);
    return value === undefined ? [] : [[name.trim(), value.replace('!important', '').trim()]];
  });
}

/** Rules within `@media` and the like hold only for some screens, and are left out. */
export function addRules(sheet: StyleSheet, css: string): void {
  let [depth, selectors] = [0, ''];
  for (const [, text = '', brace] of css.replace(/\/\*.*?(\*\/|$)|<!--|-->/gs, '').matchAll(/([^{}]*)([{}]|$)/g)) {
    if (brace === '{' && depth++ === 0) selectors = text.slice(text.lastIndexOf(';') + 1).toLowerCase();
    if (brace !== '}' || depth === 0 || --depth > 0 || selectors.includes('@')) continue;
    for (const selector of selectors.split(',').map((one) => one.trim()))
      sheet.set(selector, new Map([...(sheet.get(selector) ?? []), ...parseDeclarations(text)]));
  }
}

export function declarationsOf({ name, attributes }: HtmlTag, sheet: StyleSheet): Declarations {
  const classes = (attributes.class ?? '').toLowerCase().split(/\s+/);
  const selectors = [
    name,
    ...classes.flatMap((one) => [`.${one}`, `${name}.${one}`]),
    `#${attributes.id?.toLowerCase()}`,
  ];
  const fromSheet = selectors.flatMap((selector) => [...(sheet.get(selector) ?? [])]);
  return new Map([...fromSheet, ...parseDeclarations(attributes.style ?? '')]);
}

const POINTS_PER_UNIT: Record<string, number> = { pt: 1, px: 0.75, in: 72, cm: 28.35, mm: 2.835, rem: 12 };

/** `em` is the size, in points, that relative lengths refer to. */
export function toPoints(length: string | undefined, em: number): number | undefined {
  const [, number, unit = ''] = /^(-?[\d.]+)(pt|px|in|cm|mm|r?em|%)?$/.exec(length ?? '') ?? [];
  const points = Number(number) * (POINTS_PER_UNIT[unit] ?? (unit === '%' ? em / 100 : unit === 'em' ? em : 0.75));
  return Number.isFinite(points) ? points : undefined;
}

/** In points: what is moved this far to the left or up is off the page. */
const OFF_PAGE = -700;

/** Whether nothing within the element shows. */
export function isHidden({ attributes }: HtmlTag, css: Declarations): boolean {
  const length = (name: string): number | undefined => toPoints(css.get(name), 12);
  const isCollapsed = ['height', 'max-height', 'width', 'max-width'].some((name) => length(name) === 0);
  return (
    'hidden' in attributes ||
    css.get('display') === 'none' ||
    /hidden|collapse/.test(css.get('visibility') ?? '') ||
    length('opacity') === 0 ||
    (isCollapsed && css.get('overflow') === 'hidden') ||
    ['left', 'top', 'text-indent'].some((name) => (length(name) ?? 0) < OFF_PAGE)
  );
}
