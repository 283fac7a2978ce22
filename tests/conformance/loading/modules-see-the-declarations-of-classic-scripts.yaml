title: A module sees the top-level let, const and class of classic scripts, which the window does not
web:
  https://a.test/: |
    <script>let count = 1; const status = 'mine', self_ = function () { 'use strict'; return this; }; class Shape {} var old = 1;</script>
    <script>throw 'early'; let never;</script>
    <script type="module">
      const t = (name, run) => { try { console.log(`a: ${name} ${run()}`); } catch (e) { console.log(`a: ${name} ${e.name}`); } };
      t('read', () => [count, status, typeof Shape, typeof missing, window.count, self_()]);
      t('write', () => { count++; count += 2; [old] = [5]; return [count, window.old]; });
      t('constant', () => { status = 'other'; });
      t('uninitialized', () => never);
      t('undeclared', () => { missing = 1; });
    </script>
steps:
  - open: https://a.test/
