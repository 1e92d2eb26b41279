import { render } from './render.ts';

for (const clip of ['intro', 'corrupt', 'interview', 'corrupt', 'credits']) {
  console.log(await render(clip).catch((error) => `${clip}: ${error}`));
}
