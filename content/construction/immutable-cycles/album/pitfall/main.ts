class Track {
  readonly caption: string;

  constructor(
    readonly album: Album,
    readonly title: string,
    readonly position: number,
  ) {
    this.caption = `${title} (${position} of ${album.tracks.length})`;
    Object.freeze(this);
  }
}

export class Album {
  readonly tracks: Track[] = [];

  constructor(titles: string[]) {
    for (const [index, title] of titles.entries()) {
      this.tracks.push(new Track(this, title, index + 1));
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
