// Opens pages in Chromium, for the benchmark and the tests of the built package.
import puppeteer from 'puppeteer-core';
import { chromiumArgs, requireChromium } from './browsers.mjs';

export const launchChromium = (args = []) =>
  puppeteer.launch({
    executablePath: requireChromium(),
    args: [...chromiumArgs, ...args],
    protocolTimeout: 900_000,
  });
