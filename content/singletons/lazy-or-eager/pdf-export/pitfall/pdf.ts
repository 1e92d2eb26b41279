class PdfEngine {
  constructor() {
    console.log('loading fonts');
  }

  render(title: string): string {
    return `${title}.pdf`;
  }
}

export const engine = new PdfEngine();
