// How tests are written and where they lie, for the common runners.

/** `test.only.each` is `test`. */
export const TEST_MODIFIERS =
  /(?:\.(?:only|skip|todo|each|for|concurrent|serial|sequential|parallel|failing|fails|skipIf|runIf))+$/;
export const TEST_CASE = /^(?:[fx]?it|x?test|specify|Deno\.test)$/;
export const TEST_SUITE = /^(?:[fx]?describe|suite|context|test\.describe)$/;
export const TEST_HOOK = /^(?:test\.)?(?:before|after)(?:Each|All)?$/;

/** The paths of tests, and of their helpers. */
export const TEST_CODE =
  /(?:^|\/)(?:_*(?:tests?|specs?|mocks?|fixtures?)_*|e2e|cypress|testing|\.storybook)\/|(?:^|[/.-])(?:tests?|spec|stories|mocks?|fixtures?)\.\w+$|test[-_.]?(?:util|helper|support|setup)|setup-?tests/i;

/** With these a test opens a page or starts a process, and so runs live code without importing it. */
export const DRIVING_GLOBALS = /^(?:fetch|cy|browser|page|device|Worker|require)$/;
export const DRIVING_PACKAGES =
  /^(?:node:)?(?:child_process|worker_threads|https?|net)$|^(?:execa|zx|supertest|axios|got|puppeteer|webdriverio|detox)\b|playwright/;
