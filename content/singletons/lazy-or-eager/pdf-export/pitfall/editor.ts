import { engine } from './pdf.ts';

export async function exportPdf(title: string): Promise<void> {
  console.log('exported', engine.render(title));
}
