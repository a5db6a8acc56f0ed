// These functions run inside a page, so each has to be complete in itself.

/** Lays the page out as a printer would. Firefox's protocol cannot emulate a medium, so the page's own rules are switched. */
export function switchToPrint() {
  for (const rule of [...document.styleSheets].flatMap((sheet) => [...sheet.cssRules])) {
    if (!(rule instanceof CSSMediaRule)) continue;
    const medium = rule.media.mediaText;
    if (medium.includes('print')) rule.media.mediaText = 'all';
    if (medium.includes('screen')) rule.media.mediaText = 'not all';
  }
}

/** Opens all that is folded away and then goes to a part of the page, so that a long page is laid out once. */
export function unfold(part: string) {
  for (const details of document.querySelectorAll('details')) details.open = true;
  if (part) location.hash = part;
}

/** All that is cut off or spills out of its box. What matches `mayScroll` may scroll sideways, if it shows a sign of it. */
export function clipped(mayScroll: string) {
  const faults: string[] = [];
  const report = (fault: string, element: Element) =>
    faults.push(
      `${fault} in #${element.closest('[id]')?.id}: ${element.textContent!.replace(/\s+/g, ' ').slice(0, 60)}`,
    );
  const { scrollWidth, clientWidth } = document.documentElement;
  if (scrollWidth > clientWidth) faults.push(`the page is ${scrollWidth - clientWidth} pixels too wide`);

  for (const box of document.querySelectorAll('main :not(math, math *, svg, svg *, i)')) {
    if (box.clientWidth === 0) continue;
    const [across, down] = [box.scrollWidth - box.clientWidth, box.scrollHeight - box.clientHeight];
    // Both widths are rounded to whole pixels.
    if (across <= 1 && down <= 1) continue;
    const { overflowX, overflowY, backgroundImage, backgroundAttachment } = getComputedStyle(box);
    const hasSign = backgroundImage.includes('gradient') && backgroundAttachment.includes('local');
    if (across > 1 && !(overflowX === 'auto' && hasSign && box.matches(mayScroll)))
      report(`${box.localName}.${box.className} is ${across} pixels too wide`, box);
    if (down > 1 && overflowY !== 'visible') report(`${down} pixels are cut off below`, box);
  }

  for (const picture of document.querySelectorAll('figure svg, svg.graph')) {
    const frame = picture.getBoundingClientRect();
    for (const label of picture.querySelectorAll('text')) {
      const { left, right } = label.getBoundingClientRect();
      if (left < frame.left - 1 || right > frame.right + 1) report('a label leaves its picture', label);
    }
  }
  return faults;
}

/** Text that shows TeX or the language of formulas. Source text is quoted as code, and may. */
export function rawMarkup() {
  const raw =
    /[$\\⟦⟧^]|(?<![A-Za-z_/])\p{L}_[\p{L}\d{(]|\b(frac|abs|sqrt|int|integral|norm[A-Z]\w*|d[xt]|wedge)\(|\b(?![TW]hat)[A-Z](hat|bar|next|star)\b|\bcal[A-Z]\b|<\/?[a-z]+>|&[a-z]+;/u;
  const walker = document.createTreeWalker(document.querySelector('main')!, NodeFilter.SHOW_TEXT);
  const faults = new Set<string>();
  while (walker.nextNode()) {
    const { textContent, parentElement } = walker.currentNode;
    const at = textContent!.search(raw);
    // A hat over a symbol is a character of its own in MathML.
    if (at >= 0 && !parentElement!.closest('code, pre, mover > mo'))
      faults.add(textContent!.slice(Math.max(0, at - 40), at + 40).trim());
  }
  for (const node of document.querySelectorAll(
    'merror, :is(msub, msup, mfrac):not(:has(> :nth-child(2):last-child))',
  ))
    faults.add(node.outerHTML);
  return [...faults];
}
