import decode from 'heic-decode';
import type { Picture } from './picture.ts';

/** The decoder turns each image the way that it is displayed. */
export async function describeHeic(buffer: Buffer): Promise<Picture[]> {
  // It prints its errors to the standard output, where a command's results go.
  const { log } = console;
  console.log = () => {};
  const images = await decode.all({ buffer }).finally(() => {
    console.log = log;
  });
  images.dispose();
  return images.map(({ width, height }, index) => ({
    width,
    height,
    dpi: undefined,
    orientation: 1,
    failure: undefined,
    async toRgba() {
      const opened = await decode.all({ buffer });
      try {
        return new Uint8Array((await opened[index]?.decode())?.data ?? []);
      } finally {
        opened.dispose();
      }
    },
  }));
}
