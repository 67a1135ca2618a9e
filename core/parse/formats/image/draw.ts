import type { Canvas, Image } from '@napi-rs/canvas';
import type { Matrix, Sheet } from '../../frame.ts';
import { canvasLibrary, whiteCanvas } from '../../white-canvas.ts';
import type { Picture } from './picture.ts';

const { createCanvas, ImageData, loadImage } = canvasLibrary;

/** For each orientation from 2, the way from the stored image to the displayed one, both as unit squares. */
const ORIENTATIONS: Matrix[] = [
  [-1, 0, 0, 1, 1, 0],
  [-1, 0, 0, -1, 1, 1],
  [1, 0, 0, -1, 0, 1],
  [0, 1, 1, 0, 0, 0],
  [0, 1, -1, 0, 1, 0],
  [0, -1, -1, 0, 1, 1],
  [0, -1, 1, 0, 0, 1],
];

function rgbaToCanvas(rgba: Uint8Array, { width, height }: Picture): Canvas {
  const canvas = createCanvas(width, height);
  canvas.getContext('2d').putImageData(new ImageData(new Uint8ClampedArray(rgba.buffer), width, height), 0, 0);
  return canvas;
}

export async function drawPicture(file: Buffer, picture: Picture, sheet: Sheet, scale: number): Promise<Canvas> {
  const image: Canvas | Image = picture.toRgba ? rgbaToCanvas(await picture.toRgba(), picture) : await loadImage(file);
  const canvas = whiteCanvas(sheet, scale);
  const context = canvas.getContext('2d');
  context.scale(canvas.width, canvas.height);
  // `loadImage` has turned its image already.
  const turn = picture.toRgba && ORIENTATIONS[picture.orientation - 2];
  if (turn) context.transform(...turn);
  context.imageSmoothingQuality = canvas.width * canvas.height > image.width * image.height ? 'high' : 'medium';
  context.drawImage(image, 0, 0, 1, 1);
  context.resetTransform();
  return canvas;
}
