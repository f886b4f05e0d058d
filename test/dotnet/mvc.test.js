import assert from 'node:assert/strict';
import { test } from 'node:test';
import { testSharedBehavior } from './shared-tests.js';
import { open, servedLinks, useApp } from './support.js';

const app = useApp('mvc');

testSharedBehavior(app);

test('an item names its controller and action, and is trimmed by them', async (t) => {
  const linksFor = async (role) => servedLinks(await open(t, app, '/Orders', { role }), 'actions');
  assert.deepEqual(await linksFor(), { 'Order 7': '/shop/Orders/Details/7' });
  assert.deepEqual(await linksFor('Admin'), {
    'Order 7': '/shop/Orders/Details/7',
    Audit: '/shop/Audit',
    Account: '/shop/Account',
  });
});
