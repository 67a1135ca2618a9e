import { createRequire } from 'node:module';
import type * as CanvasLibrary from '@napi-rs/canvas';
import { GoldleafError } from '../util/errors.ts';

function loadCanvas(): typeof CanvasLibrary {
  try {
    return createRequire(import.meta.url)('@napi-rs/canvas') as typeof CanvasLibrary;
  } catch (cause) {
    const problem = `pages cannot be drawn or scanned: @napi-rs/canvas has no native library here for ${process.platform} on ${process.arch}`;
    const remedy = 'install Goldleaf again on this machine, without --omit=optional';
    throw new GoldleafError('settings', 'canvas_missing', `${problem}; ${remedy}`, { cause });
  }
}

/** Only what draws imports this file, so that text is read without the native library. */
export const canvasLibrary = loadCanvas();

export function whiteCanvas({ width, height }: { width: number; height: number }, scale: number): CanvasLibrary.Canvas {
  const canvas = canvasLibrary.createCanvas(
    Math.max(1, Math.round(width * scale)),
    Math.max(1, Math.round(height * scale)),
  );
  const context = canvas.getContext('2d');
  context.fillStyle = 'white';
  context.fillRect(0, 0, canvas.width, canvas.height);
  return canvas;
}
