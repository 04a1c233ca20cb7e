import { createRequire } from 'node:module';
import type { CompatData, Identifier, SimpleSupportStatement } from '@mdn/browser-compat-data';

export const compat: CompatData = createRequire(import.meta.url)('@mdn/browser-compat-data');

/** The oldest browsers that the packages run in. */
export const FLOOR = { safari: 15.4, safari_ios: 15.4, firefox: 115, chrome: 109 } as const;

type Browser = keyof typeof FLOOR;

/** Newer APIs that the code tests for. Tests in e2e/cases and e2e/debug run without each. */
export const FEATURE_TESTED = new Set([
  'Animation.timeline=',
  'CSSStyleSheet',
  'CSSStyleSheet.replaceSync',
  'Document.adoptedStyleSheets',
  'Document.adoptedStyleSheets=',
  'Element.checkVisibility',
  'HTMLElement.showPopover',
  'Intl.Segmenter',
  'ScrollTimeline',
  'ShadowRoot.adoptedStyleSheets',
  'ShadowRoot.adoptedStyleSheets=',
  'ViewTimeline',
]);

/** A version as a number. "≤37" is 37, and a preview or no version at all is never reached. */
const versionOf = (version: unknown): number =>
  Number.parseFloat(String(version).replace('≤', '')) || Number.POSITIVE_INFINITY;

const covers = (support: SimpleSupportStatement, version: number): boolean =>
  !(support.flags || support.prefix || support.alternative_name) &&
  versionOf(support.version_added) <= version &&
  version < versionOf(support.version_removed);

/** The data tells of a missing setter only in its notes. */
const isReadOnly = ({ notes = '' }: SimpleSupportStatement): boolean =>
  /getter|read-?only/i.test(`${notes}`);

/** The browsers of the floor that lack a feature or, if it is set, its setter. */
export function lacking(feature: Identifier | undefined, isSet = false): string[] {
  const support = feature?.__compat?.support;
  if (!support) return [];
  return (Object.keys(FLOOR) as Browser[])
    .filter(
      (browser) =>
        ![support[browser] ?? []]
          .flat()
          .some((each) => covers(each, FLOOR[browser]) && !(isSet && isReadOnly(each))),
    )
    .map((browser) => `${browser} ${FLOOR[browser]}`);
}
