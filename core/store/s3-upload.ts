import { open } from 'node:fs/promises';
import type { CompletedPart, S3Client } from '@aws-sdk/client-s3';
import { sdk } from './s3-client.ts';

/** S3 takes 10,000 parts, so this allows 320 GB. */
const PART_BYTES = 32 * 2 ** 20;

/** Uploads a file one part at a time. The object appears whole or not at all. */
export async function uploadFile(
  client: S3Client,
  target: { Bucket: string; Key: string },
  path: string,
): Promise<void> {
  const file = await open(path);
  try {
    const { size } = await file.stat();
    if (size <= PART_BYTES) {
      await client.send(new sdk.PutObjectCommand({ ...target, Body: await file.readFile() }));
      return;
    }
    const { UploadId } = await client.send(new sdk.CreateMultipartUploadCommand(target));
    const upload = { ...target, UploadId };
    try {
      const Parts: CompletedPart[] = [];
      for (let position = 0; position < size; position += PART_BYTES) {
        const { buffer: Body } = await file.read({
          buffer: Buffer.alloc(Math.min(PART_BYTES, size - position)),
          position,
        });
        const PartNumber = Parts.length + 1;
        const { ETag } = await client.send(new sdk.UploadPartCommand({ ...upload, PartNumber, Body }));
        Parts.push({ ETag, PartNumber });
      }
      await client.send(new sdk.CompleteMultipartUploadCommand({ ...upload, MultipartUpload: { Parts } }));
    } catch (error) {
      await client.send(new sdk.AbortMultipartUploadCommand(upload)).catch(() => {});
      throw error;
    }
  } finally {
    await file.close();
  }
}
