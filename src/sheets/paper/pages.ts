import { currentLanguage, directionOf, t } from '../../messages';
import type { Preferences } from '../../store/preferences';
import { documentOf, html, type Content, type Markup } from '../html';
import type { Printing } from '../job';
import { stampText } from '../words/day';
import { own, sideBySide } from '../words/text';
import { contentOf, type Block } from './blocks';
import { HEADER_HEIGHT, MARGIN, STYLE } from './style';

const PAPER_HEIGHT: Record<Preferences['paper'], number> = { A4: 297, Letter: 279.4 };
/** Left free, in case a text takes a line more than was reckoned. */
const SPARE = 4;

/** The height that a page has for its blocks, in mm. */
export function roomOn({ preferences }: Printing): number {
  return PAPER_HEIGHT[preferences.paper] - 2 * MARGIN - HEADER_HEIGHT - SPARE;
}

/** Fills pages in order. A block that is higher than a page gets one to itself, and runs over. */
export function paginate(blocks: Block[], room: number): Block[][] {
  const heightAfter = (block: Block, before: Block | undefined): number =>
    block.height + (block.head && block.head !== before?.head ? block.head.height : 0);
  const pages: Block[][] = [[]];
  let used = 0;
  blocks.forEach((block, i) => {
    const before = pages.at(-1)!.at(-1);
    let needed = heightAfter(block, before);
    // Blocks that stand together start a page together, and are parted only if they overfill it.
    for (let k = i; !before?.leads && blocks[k].leads && k + 1 < blocks.length; k++) {
      needed += heightAfter(blocks[k + 1], blocks[k]);
    }

    if (before && used + needed > room) {
      pages.push([]);
      used = 0;
    }
    used += heightAfter(block, pages.at(-1)!.at(-1));
    pages.at(-1)!.push(block);
  });
  return pages;
}

/** One document of a set, in the current language. Its pages count from 1, so it can be handed out alone. */
export function pagesOf(printing: Printing, subject: string, blocks: Block[]): Markup[] {
  const { scenario, name } = printing;
  const language = currentLanguage();
  const pages = paginate(blocks, roomOn(printing));
  return pages.map(
    (page, i) =>
      html`<section lang="${language}" dir="${directionOf(language)}">
        <header class="plain">
          <span>${sideBySide([subject, own(scenario.name), name && own(name)])}</span>
          <span>${stampText(printing)}</span>
          <b
            >${t('Page {page, number} of {pages, number}', { page: i + 1, pages: pages.length })}</b
          >
        </header>
        ${contentOf(page)}
      </section>`,
  );
}

export function paperDocument(
  { scenario, preferences }: Printing,
  title: string,
  pages: Content,
): string {
  const { paper } = preferences;
  const style = [STYLE, `@page { size: ${paper}; }`];
  return documentOf(
    sideBySide([title, scenario.name]),
    style,
    html`<main class="${paper}">${pages}</main>`,
  );
}
