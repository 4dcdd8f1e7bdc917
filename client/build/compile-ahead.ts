import type { Plugin } from 'vite';

/**
 * Chromium keeps no compiled code for the modules that a service worker gives a page, and compiles each function on
 * the page's thread when it is first called. With this first line, it compiles them all on another while the script loads.
 */
export const compileAhead: Plugin = {
  name: 'compile-ahead',
  apply: 'build',
  generateBundle: {
    // After Vite has put its own lines first.
    order: 'post',
    handler(_options, bundle) {
      const chunks = Object.values(bundle).filter((file) => file.type === 'chunk');
      const page = chunks.find(({ facadeModuleId }) => facadeModuleId?.endsWith('.html'));
      for (const chunk of chunks)
        if (chunk === page || page?.imports.includes(chunk.fileName))
          chunk.code = `//# allFunctionsCalledOnLoad\n${chunk.code}`;
    },
  },
};
