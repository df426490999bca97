import { testPullAndPush } from '../../server/testing/pull-and-push.ts';
import { testHeddle } from '../../server/testing/test-heddle.ts';

testPullAndPush(async () => {
  const { url, addUser } = await testHeddle();
  return { url: `${url}/traces`, ...(await addUser('pipeline', 'manager')) };
});
