title: cookieStore fires change for cookies that scripts and responses set
about: HttpOnly cookies stay silent, and so does setting a cookie to what it already is.
web:
  https://a.test/: |
    <script>
      cookieStore.addEventListener('change', e => console.log(`a: +${e.changed.map(c => c.name + '=' + c.value)} -${e.deleted.map(c => c.name)}`));
    </script>
  https://a.test/login:
    headers: {Set-Cookie: [secret=1; HttpOnly, user=ada]}
steps:
  - open: https://a.test/
  - eval: fetch('/login')
  - eval: document.cookie = 'user=ada'
  - eval: document.cookie = 'user=bob'
  - eval: cookieStore.delete('user')
  - eval: "cookieStore.set('a=b', 'c').catch(e => console.log(`a: ${e.name}`)); cookieStore.get('nobody').then(c => console.log(`b: ${c}`))"
