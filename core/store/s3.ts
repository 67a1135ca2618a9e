import { compareText } from '../util/hash.ts';
import { asFolder, splitS3Uri } from '../util/s3-uri.ts';
import { openBucket } from './s3-bucket.ts';
import type { Store } from './store.ts';

export function s3Store(uri: string): Store {
  const { bucket: name, key } = splitS3Uri(uri);
  const bucket = openBucket(name);
  const root = asFolder(key);
  return {
    location: `s3://${name}/${root}`.slice(0, -1),
    get: async (key) => (await bucket.get(root + key))?.bytes,
    has: async (key) => (await bucket.head(root + key)) !== undefined,
    put: (key, data) => bucket.put(root + key, data),
    putFile: (key, path) => bucket.putFile(root + key, path),
    putIfAbsent: (key, data) => bucket.putIfAbsent(root + key, data),
    list: async (folder, { shallow = false } = {}) =>
      (await bucket.list(root + folder, shallow))
        .map(({ key, size }) => ({ key: key.slice(root.length), size }))
        .sort((a, b) => compareText(a.key, b.key)),
    deleteOldVersions: (only) => bucket.deleteOldVersions(root, only),
    delete: (keys) => bucket.delete(keys.map((key) => root + key)),
  };
}
