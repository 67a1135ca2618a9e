import { defineConfig } from 'vitest/config';

export default defineConfig({ test: { include: ['test/llama/*.check.ts'], testTimeout: 900_000 } });
