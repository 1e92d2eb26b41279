import { existsSync } from 'node:fs';
import { join } from 'node:path';
import { satteri } from '@astrojs/markdown-satteri';
import sitemap from '@astrojs/sitemap';
import starlight from '@astrojs/starlight';
import { defineConfig, passthroughImageService } from 'astro/config';
import {
  baseLinks,
  focusableTables,
  untranslatedCode,
} from './src/authoring/render/markdown-plugins.ts';
import { directivePlugin } from './src/authoring/render/directive-plugin.ts';
import { finishBuild } from './src/authoring/build/finish-build.ts';
import { labPackageNames } from './src/authoring/programs/lab-packages.ts';
import { libraryEntries } from './src/authoring/programs/libraries.ts';
import { PATCHES } from './src/authoring/build/patches/index.ts';
import { patchPlugins } from './src/authoring/build/patches/patch.ts';
import {
  checkCourse,
  loadCourse,
  PUBLIC_DIR,
  scopeOf,
  siteKey,
} from './src/authoring/content/course.ts';
import { CONTENT_DIR } from './src/authoring/content/outline.ts';
import { sidebar } from './src/authoring/layouts/sidebar.ts';
import { noteBundledModules } from './src/authoring/licences/shipped.ts';
import { chosenFolder } from './src/authoring/places.ts';
import { HIDE_DENIED_STORAGE } from './src/authoring/build/patches/theme-storage.ts';
import { BASE_PATH, WEBCONTAINER } from './src/authoring/build-settings.ts';
import { serveCourseInDev } from './src/authoring/build/dev-server.ts';
import { alternativeTextFallback, STYLE_TARGETS } from './src/authoring/build/style-fallbacks.ts';
import { trimStarlight } from './src/authoring/build/trim-starlight.ts';
import { BEFORE_SCRIPTS } from './src/dom/early-presses.ts';
import { ISOLATION_HEADERS } from './src/offline/site-headers.ts';
import { markOldBrowser } from './src/runtime/oldest-browsers.ts';
import { CODE_THEMES, LAYER_ORDER, TOKEN_STYLES } from './src/styles/head-styles.ts';

checkCourse();
const course = loadCourse();
const ownIcon = join(PUBLIC_DIR, 'favicon.svg');

/** The sandbox, all that it imports and what each lesson loads beside it, as one download. */
const SANDBOX_CHUNK = {
  name: 'sandbox',
  test: /src[\\/](sandbox[\\/]element|dom[\\/]search-key|site[\\/]lesson[\\/](copy-links|follow-progress))\.ts$/,
};

const patches = patchPlugins(PATCHES);

export default defineConfig({
  site: process.env.SITE_URL || 'http://localhost:4321',
  base: BASE_PATH,
  outDir: chosenFolder('OUT_DIR', 'dist'),
  server: { headers: ISOLATION_HEADERS },
  devToolbar: { enabled: false },
  prefetch: false,
  // Images are served as they were saved, so that no build needs a native library.
  image: { service: passthroughImageService() },
  markdown: {
    processor: satteri({
      features: { directive: true },
      mdastPlugins: [baseLinks, directivePlugin],
      hastPlugins: [focusableTables, untranslatedCode],
    }),
    shikiConfig: {
      themes: CODE_THEMES,
      defaultColor: false,
      transformers: [{ pre: ({ properties }) => void (properties.translate = 'no') }],
    },
  },
  integrations: [
    sitemap({
      filter: (page) =>
        !/\/(embed|print|present|worksheet|reading-list|my-work|exercise|results)\//.test(page),
    }),
    starlight({
      title: course.name,
      description: course.description,
      logo: { src: existsSync(ownIcon) ? ownIcon : './public/favicon.svg' },
      // Shiki alone: Expressive Code's frames and script would not fit a lesson's weight.
      expressiveCode: false,
      markdown: { processedDirs: [CONTENT_DIR, './docs/reference/'] },
      customCss: ['./src/styles/index.css'],
      head: [
        { tag: 'style', content: LAYER_ORDER + TOKEN_STYLES },
        { tag: 'link', attrs: { rel: 'manifest', href: `${BASE_PATH}manifest.webmanifest` } },
        { tag: 'script', content: BEFORE_SCRIPTS },
        { tag: 'script', content: markOldBrowser() },
        { tag: 'script', content: HIDE_DENIED_STORAGE },
      ],
      // The site has a search of its own, in src/site/search/.
      pagefind: false,
      disable404Route: true,
      routeMiddleware: './src/authoring/layouts/route-data.ts',
      components: {
        Search: './src/site/search/Search.astro',
        PageTitle: './src/authoring/layouts/PageTitle.astro',
        MarkdownContent: './src/authoring/layouts/PageContent.astro',
        Footer: './src/authoring/layouts/PageFooter.astro',
        LanguageSelect: './src/authoring/layouts/NoLanguageMenu.astro',
      },
      sidebar: sidebar(course),
    }),
    serveCourseInDev(),
    finishBuild(),
  ],
  vite: {
    plugins: [...patches.plugins, noteBundledModules()],
    define: {
      'import.meta.env.SITE_KEY': JSON.stringify(siteKey()),
      __COURSE__: JSON.stringify({
        name: course.name,
        searchLinks: course.searchLinks,
        scope: scopeOf(course),
      }),
      __LAB_PACKAGES__: JSON.stringify(labPackageNames()),
      __LIBRARY_ENTRIES__: JSON.stringify(libraryEntries()),
      __WEBCONTAINER__: JSON.stringify(WEBCONTAINER.enabled),
      __WEBCONTAINER_API_KEY__: JSON.stringify(WEBCONTAINER.apiKey),
    },
    // Each worker is one script, which the page downloads and checks before it starts.
    worker: { format: 'iife', plugins: () => [...patches.workerPlugins(), noteBundledModules()] },
    build: { chunkSizeWarningLimit: 8000, cssTarget: STYLE_TARGETS },
    css: { postcss: { plugins: [trimStarlight(), alternativeTextFallback] } },
    environments: {
      client: {
        // Found late, these would make the dev server reload the page under the first Edit.
        optimizeDeps: { entries: ['src/sandbox/**/*.ts'] },
        build: { rolldownOptions: { output: { codeSplitting: { groups: [SANDBOX_CHUNK] } } } },
      },
    },
    resolve: {
      // TypeScript's own Node API cannot load from a bundle.
      external: ['typescript', 'esbuild', 'satteri', 'vite'],
    },
  },
});
