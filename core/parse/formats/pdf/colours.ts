import { nameOf } from './internals.ts';

/** 0xRRGGBB, or a negative number for a colour that is not worked out. Equal colours have equal numbers. */
export type Colour = number;

export const [BLACK, WHITE] = [0, 0xffffff];
/** A tiling or a gradient, through which anything may show. */
export const PATTERN = -1;
export const UNKNOWN_COLOUR = -2;

/** `device` is grey, RGB or CMYK, told by the number of components. `black-ink` is the amount of a black spot colour. */
export type ColourSpace = 'device' | 'black-ink' | 'pattern' | 'other';

/** Of 255: the difference in a channel that the eye misses, and how far a dark or a pale colour is from black or white. */
const [MAX_UNSEEN_DIFFERENCE, MAX_DARK, MAX_PALE] = [8, 72, 40];
const DEVICE_SPACES = ['DeviceGray', 'DeviceRGB', 'DeviceCMYK', 'CalGray', 'CalRGB', 'ICCBased'];

/** `definition` is a colour space's name, or its array. */
export function colourSpaceOf(name: string, definition: unknown): ColourSpace {
  const [first, second] = [definition].flat();
  const family = nameOf(first) ?? name;
  if (DEVICE_SPACES.includes(family)) return 'device';
  if (family === 'Separation' && /^(black|all)$/i.test(nameOf(second) ?? '')) return 'black-ink';
  return family === 'Pattern' ? 'pattern' : 'other';
}

const toByte = (share: number): number => Math.round(255 * Math.min(1, Math.max(0, share)));
const fromRgb = (red: number, green: number, blue: number): Colour =>
  (toByte(red) << 16) | (toByte(green) << 8) | toByte(blue);

export function toColour(space: ColourSpace, components: number[], count: number): Colour {
  if (space === 'pattern' || count === 0) return PATTERN;
  const [a = 0, b = 0, c = 0, d = 0] = components;
  if (space === 'black-ink') return fromRgb(1 - a, 1 - a, 1 - a);
  const colour =
    count < 3 ? fromRgb(a, a, a) : count === 3 ? fromRgb(a, b, c) : fromRgb(1 - a - d, 1 - b - d, 1 - c - d);
  return space === 'device' ? colour : UNKNOWN_COLOUR - colour;
}

const channelGap = (a: Colour, b: Colour, shift: number): number =>
  Math.abs(((a >> shift) & 255) - ((b >> shift) & 255));
const distance = (a: Colour, b: Colour): number =>
  Math.max(channelGap(a, b, 16), channelGap(a, b, 8), channelGap(a, b, 0));

export const looksSame = (a: Colour, b: Colour): boolean => a >= 0 && b >= 0 && distance(a, b) <= MAX_UNSEEN_DIFFERENCE;

export const isDark = (colour: Colour): boolean => colour >= 0 && distance(colour, BLACK) <= MAX_DARK;

export const isPale = (colour: Colour): boolean => colour >= 0 && distance(colour, WHITE) <= MAX_PALE;
