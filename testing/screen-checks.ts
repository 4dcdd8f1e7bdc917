import AxeBuilder from '@axe-core/playwright';
import { expect } from 'vitest';

/** Only colours differ in the dark. */
const axeRuns = { light: {}, dark: { runOnly: ['color-contrast', 'link-in-text-block'] } };

const sessions = new WeakMap();

/** The browser's own setting, which media queries follow too. It settles once the charts have been fitted. */
async function setTextSize(page, percent) {
  if (!sessions.has(page)) sessions.set(page, await page.context().newCDPSession(page));
  const standard = (16 * percent) / 100;
  // Chromium puts its own size back whenever another of the page's settings changes.
  await expect
    .poll(async () => {
      await sessions.get(page).send('Page.setFontSizes', { fontSizes: { standard } });
      return page.evaluate(() => getComputedStyle(document.documentElement).fontSize);
    })
    .toBe(`${standard}px`);
  await page.evaluate(() => new Promise((drawn) => requestAnimationFrame(() => setTimeout(drawn))));
}

/** Runs in the page. */
function scrollsSideways() {
  const edge = innerWidth + 1;
  const inScroller = (element) =>
    element && (getComputedStyle(element).overflowX === 'auto' || inScroller(element.parentElement));
  const sticksOut = (element) =>
    element.getBoundingClientRect().right > edge &&
    !element.closest('svg') &&
    !inScroller(element.parentElement);
  return (
    document.documentElement.scrollWidth > innerWidth &&
    ([...document.querySelectorAll('body *')].find(sticksOut) ?? document.body).outerHTML.slice(0, 100)
  );
}

/** What keeps the screen that is showing from being used on a narrow phone, with large text, or with a screen reader. */
export async function faultsOnScreen(page) {
  const faults = [];
  if (!(await page.evaluate(() => 'axe' in window)))
    await new AxeBuilder({ page }).setLegacyMode().withRules('html-has-lang').analyze();
  for (const [colorScheme, options] of Object.entries(axeRuns)) {
    await page.emulateMedia({ colorScheme });
    const { violations } = await page.evaluate(
      (options) => axe.run({ ...options, resultTypes: ['violations'] }),
      options,
    );
    faults.push(...violations.map(({ id, nodes }) => `${colorScheme}: ${id} at ${nodes[0].target}`));
  }
  for (const percent of [200, 100]) {
    await setTextSize(page, percent);
    const culprit = await page.evaluate(scrollsSideways);
    if (culprit) faults.push(`scrolls sideways with ${percent}% text, at ${culprit}`);
  }
  return faults;
}

/**
 * Runs in the page. A `Switch` gives `match` to the one route that it shows, and holds all the others, so
 * React's tree tells of every route however it was declared, and of nested ones once their parent shows.
 */
export function routesInTree() {
  const container = document.getElementById('app');
  const key = Object.keys(container).find((name) => name.startsWith('__reactContainer'));
  const routes = { declared: [], shown: [] };
  function walk(first) {
    for (let fiber = first; fiber; fiber = fiber.sibling) {
      if (Array.isArray(fiber.memoizedProps?.match)) {
        const siblings = [fiber.return.memoizedProps.children].flat(Infinity);
        routes.declared.push(...siblings.flatMap((route) => route?.props?.path ?? []));
        routes.shown.push(fiber.memoizedProps.path);
      }
      walk(fiber.child);
    }
  }
  walk(container[key].stateNode.current);
  return routes;
}
