export const codeBlocks = (markdown) =>
  [...markdown.matchAll(/^```(\w+)\n(.*?)^```/gms)].map(([, language, code]) => ({
    language,
    code,
  }));

/** The README, and the pages that it links to. */
export const manualPages = (readme) => [
  'README.md',
  ...new Set([...readme.matchAll(/\((docs\/[\w-]+\.md)/g)].map(([, page]) => page)),
];
