import { apiController, body, post } from 'lab/mvc';

const comment = body<{ text: string }>('comment', {
  text: (text) => text !== '' || 'must not be empty',
});

@apiController
export class Comments {
  @post('/comments', comment)
  add({ text }: { text: string }) {
    return `Posted: ${text}`;
  }
}
