export interface Page {
  /** The folder that holds the page's index.html, with its final slash. */
  path: string;
  /** Its name in the navigation. */
  label: string;
}

/** Every page, in the order of the navigation. The build and the browser tests read this list. */
export const pages: Page[] = [
  // One line a page.
  { path: '', label: 'Article' },
  { path: 'lab/', label: 'Lab' },
  { path: 'track/', label: 'Track' },
  { path: 'scrub/', label: 'Scrub' },
  { path: 'curtain/', label: 'Curtain' },
  { path: 'text/', label: 'Text' },
  { path: 'spy/', label: 'Spy' },
  { path: 'frameworks/', label: 'Frameworks' },
  { path: 'recipes/', label: 'Recipes' },
];
