import { type Canvas, createCanvas } from '@napi-rs/canvas';

export function whiteCanvas({ width, height }: { width: number; height: number }, scale: number): Canvas {
  const canvas = createCanvas(Math.max(1, Math.round(width * scale)), Math.max(1, Math.round(height * scale)));
  const context = canvas.getContext('2d');
  context.fillStyle = 'white';
  context.fillRect(0, 0, canvas.width, canvas.height);
  return canvas;
}
