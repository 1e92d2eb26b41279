class Track {
  readonly caption: string;

  constructor(
    readonly album: Album,
    readonly title: string,
    readonly position: number,
    total: number,
  ) {
    this.caption = `${title} (${position} of ${total})`;
    Object.freeze(this);
  }
}

export class Album {
  readonly #tracks: Track[] = [];

  get tracks(): Track[] {
    return [...this.#tracks];
  }

  constructor(titles: string[]) {
    for (const [index, title] of titles.entries()) {
      this.#tracks.push(new Track(this, title, index + 1, titles.length));
    }
    Object.freeze(this);
  }
}

const album = new Album(['Dawn', 'Noon', 'Dusk']);
try {
  const tracks = album.tracks as Track[];
  tracks.sort((a, b) => a.title.localeCompare(b.title));
} catch {
  console.log('the album refused to be sorted');
}
for (const track of album.tracks) console.log(track.caption);
