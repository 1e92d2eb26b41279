export async function render(clip: string): Promise<string> {
  if (clip === 'corrupt') throw new Error('bad frame');
  return `rendered ${clip}.mp4`;
}
