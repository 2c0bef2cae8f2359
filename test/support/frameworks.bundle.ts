export * as React from 'react';
export { createRoot } from 'react-dom/client';
export * as Vue from 'vue/dist/vue.esm-browser.js';
