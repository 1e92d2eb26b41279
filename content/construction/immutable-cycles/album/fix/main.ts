class Track {
  constructor(
    readonly album: Album,
    readonly title: string,
    readonly position: number,
  ) {
    Object.freeze(this);
  }

  get caption(): string {
    return `${this.title} (${this.position} of ${this.album.tracks.length})`;
  }
}

export class Album {
  readonly tracks: readonly Track[];

  constructor(titles: string[]) {
    this.tracks = titles.map((title, i) => new Track(this, title, i + 1));
    Object.freeze(this.tracks);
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
