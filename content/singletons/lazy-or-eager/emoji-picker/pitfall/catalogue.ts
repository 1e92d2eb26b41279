export function downloadCatalogue(): string[] {
  console.log('downloading the catalogue');
  return [':cake:', ':cat:', ':dog:'];
}
