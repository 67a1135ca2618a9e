import { defineConfig } from 'vitest/config';

export default defineConfig({ test: { include: ['test/mlflow/*.check.ts'], testTimeout: 900_000 } });
