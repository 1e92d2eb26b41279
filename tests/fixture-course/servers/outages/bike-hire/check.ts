import { check, expect } from 'lab/check';
import { Refusal } from './bikes.ts';
import { app } from './main.ts';

async function expectReply(path: string, expected: string) {
  const { status, text, headers, aborted } = await app.send(`POST ${path}`);
  const reply = `${status} ${text || '(no body)'}${aborted ? ', cut off' : ''}`;
  expect(reply, `the reply to POST ${path}`).toBe(expected);
  const sent = Object.values(headers).join();
  expect(sent, `the headers for POST ${path}`).not.toMatch(/firmware|\.csv/);
}

check('a reserved bike is refused, with the reason', () =>
  expectReply('/park/unlock/2', '409 This bike is reserved'),
);

check('a closed station is refused, with the reason', () =>
  expectReply('/harbour/unlock/8', '409 This station is closed'),
);

check('a broken lock is a failure, without its details', () =>
  expectReply('/park/unlock/3', '500 Something went wrong'),
);

check('so is an error in the opening hours', () =>
  expectReply('/airport/unlock/8', '500 Something went wrong'),
);

check('a working bike unlocks, even beside one that fails', () =>
  Promise.all([
    app.send('POST /park/unlock/3'),
    expectReply('/park/unlock/8', '200 Bike 8 is unlocked'),
  ]),
);

check("the other team's next errors are treated alike", async () => {
  app.filters.add({
    name: 'Roadworks',
    order: 1000,
    onResourceExecuting({ request }) {
      const { station } = request.routeValues;
      if (station === 'bridge') throw new Refusal('The road is up');
      if (station === 'tunnel') throw new RangeError('Socket is closed');
    },
  });
  await expectReply('/bridge/unlock/8', '409 The road is up');
  await expectReply('/tunnel/unlock/8', '500 Something went wrong');
});
