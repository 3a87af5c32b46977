import { defineConfig } from '@playwright/test';
import base from '../../playwright.config';

export default defineConfig(base, {
  testDir: '.',
  globalSetup: '../e2e/global-setup.ts',
  fullyParallel: true,
  workers: 2,
  timeout: 600_000,
});
