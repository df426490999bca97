import { Client } from '../../src/server/testing/client.ts';
import { testPullAndPush } from '../../src/server/testing/pull-and-push.ts';
import { KEY, startPythonServer } from './start-python.ts';

testPullAndPush(async () => {
  const url = await startPythonServer('weave');
  return { url, key: KEY, api: new Client((path, init) => fetch(url + path, init)).withKey(KEY) };
});
