import { downloadCatalogue } from './catalogue.ts';

class EmojiPicker {
  static readonly shortcut = 'Ctrl+E';
  static readonly shared = new EmojiPicker();

  search(prefix: string): string[] {
    return downloadCatalogue().filter((name) => name.startsWith(prefix));
  }
}

export class ChatWindow {
  private readonly picker = EmojiPicker.shared;

  hint(): string {
    return `Press ${EmojiPicker.shortcut} for emoji`;
  }

  suggest(typed: string): string[] {
    return this.picker.search(typed);
  }
}
