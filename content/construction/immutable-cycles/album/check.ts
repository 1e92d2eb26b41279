import { check, expect } from 'lab/check';
import { Album } from './main.ts';

check('each caption counts the whole album', () => {
  const captions = new Album(['Rain', 'Sun']).tracks.map((t) => t.caption);
  expect(captions).toEqual(['Rain (1 of 2)', 'Sun (2 of 2)']);
});

check('a track knows its album', () => {
  const album = new Album(['Rain']);
  expect(album.tracks[0]?.album).toBe(album);
});

check('a caller cannot reorder the album', () => {
  const album = new Album(['Rain', 'Sun']);
  try {
    Array.prototype.reverse.call(album.tracks);
  } catch {
    // Refusing is as good as handing out a copy.
  }
  expect(album.tracks.map((track) => track.title)).toEqual(['Rain', 'Sun']);
});
