title: Cookies with longer paths come first, and then older ones
about: A cookie keeps its place when it is set to the same value again, and goes last when its value changes.
web:
  https://a.test/shop/cart: |
    <script>
      for (const line of ['a=1; Path=/', 'b=1; Path=/', 'c=1; Path=/', 'deep=1', 'other=1; Path=/shopping']) document.cookie = line;
      console.log(`a: ${document.cookie}`);
      document.cookie = 'a=1; Path=/';
      document.cookie = 'b=2; Path=/';
      console.log(`a: ${document.cookie}`);
      fetch('/shopping/list');
      fetch('/shop');
    </script>
steps:
  - open: https://a.test/shop/cart
