const sheets = new Map<string, CSSStyleSheet>();

/** Applies a style sheet to the tree that holds `node`. Unlike a <style>, this passes any content security policy. */
export function adoptStyles(node: Node, css: string): void {
  let sheet = sheets.get(css);
  if (!sheet) {
    sheet = new CSSStyleSheet();
    sheet.replaceSync(css);
    sheets.set(css, sheet);
  }
  const root = node.getRootNode();
  const { adoptedStyleSheets } = root instanceof ShadowRoot ? root : document;
  if (!adoptedStyleSheets.includes(sheet)) adoptedStyleSheets.push(sheet);
}
