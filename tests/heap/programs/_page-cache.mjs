// A decoy. With rounds of 1,000 it is full half-way through round 2, and from then on its entries are replaced.
class CachedPage {
  constructor(url) {
    this.url = url;
    this.rows = new Array(300).fill(0);
  }
}
const pageCache = new Map();
export function remember(id) {
  const url = '/page/' + id;
  pageCache.set(url, new CachedPage(url));
  if (pageCache.size > 1500) pageCache.delete(pageCache.keys().next().value);
}
