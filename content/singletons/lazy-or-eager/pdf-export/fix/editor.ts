export async function exportPdf(title: string): Promise<void> {
  const { engine } = await import('./pdf.ts');
  console.log('exported', engine.render(title));
}
